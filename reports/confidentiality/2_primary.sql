-- Withhold each cell that rests on too few vessels or dealers.
CREATE OR REPLACE TEMP TABLE report_withheld AS
SELECT DISTINCT
    cells.cell_id,
    true AS is_primary
FROM report_cells AS cells
INNER JOIN report_contributors AS contributors ON cells.cell_id = contributors.cell_id
WHERE
    contributors.n_known BETWEEN 1 AND getvariable('min_contributors') - 1
    OR (contributors.n_known = 0 AND cells.has_values AND getvariable('withhold_unchecked'));

-- Every sum that a reader can form. Two queries of one quantity agree when each is added up to
-- the cells that they share: months against the year, or areas against fleets.
CREATE OR REPLACE TEMP TABLE report_sums AS
WITH pairs AS (
    SELECT
        one.query AS one_query,
        other.query AS other_query,
        list_sort(list_intersect(one.cell_names, other.cell_names)) AS shared_names
    FROM report_queries AS one
    INNER JOIN report_queries AS other ON one.quantity = other.quantity AND one.query < other.query
),

terms AS (
    SELECT
        cells.cell_id,
        if(cells.query = pairs.one_query, 1, -1) AS side,
        dense_rank() OVER (
            ORDER BY
                pairs.one_query, pairs.other_query, report_key(cells.labels, pairs.shared_names)
        ) AS sum_id
    FROM pairs
    INNER JOIN report_cells AS cells ON cells.query IN (pairs.one_query, pairs.other_query)
)

SELECT
    sum_id,
    side,
    cell_id
FROM terms
QUALIFY count(DISTINCT side) OVER (PARTITION BY sum_id) = 2;

-- A rate, a share or a scenario is tied to the cells that it was made from.
CREATE OR REPLACE TEMP TABLE report_ties AS
WITH pairs AS (
    SELECT
        follower.query AS follower_query,
        leader.query AS leader_query,
        list_sort(list_intersect(follower.cell_names, leader.cell_names)) AS shared_names
    FROM report_queries AS follower
    INNER JOIN report_queries AS leader ON list_contains(follower.follows, leader.query)
),

keyed AS (
    SELECT
        pairs.follower_query,
        pairs.leader_query,
        cells.query,
        cells.cell_id,
        report_key(cells.labels, pairs.shared_names) AS shared_labels
    FROM pairs
    INNER JOIN report_cells AS cells ON cells.query IN (pairs.follower_query, pairs.leader_query)
)

SELECT
    followers.cell_id,
    leaders.cell_id AS leader_id
FROM keyed AS followers
INNER JOIN keyed AS leaders
    ON
        followers.follower_query = leaders.follower_query
        AND followers.leader_query = leaders.leader_query
        AND followers.shared_labels = leaders.shared_labels
WHERE followers.query = followers.follower_query AND leaders.query = leaders.leader_query;
