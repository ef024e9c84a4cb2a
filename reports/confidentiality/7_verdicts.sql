-- What is said of each cell: whether it is withheld, and which rules could not be checked.
CREATE OR REPLACE TEMP TABLE report_verdicts AS
SELECT
    cells.cell_id,
    cells.cell_id IN (SELECT withheld.cell_id FROM report_withheld AS withheld) AS is_withheld,
    coalesce(
        list(contributors.kind ORDER BY contributors.kind)
        FILTER (WHERE contributors.n_known = 0 AND cells.has_values),
        []
    ) AS unchecked
FROM report_cells AS cells
LEFT JOIN report_contributors AS contributors ON cells.cell_id = contributors.cell_id
GROUP BY cells.cell_id;

-- The share of each query's amount that is withheld, in whole percent. It is a published value
-- too, so it is given only for a remainder of several cells that passes the rule.
CREATE OR REPLACE TEMP TABLE report_shares AS
WITH remainders AS (
    SELECT
        cells.query,
        count(*) AS n_cells,
        greatest(max(contributors.n_known), list_unique(flatten(list(contributors.ids)))) AS n_known
    FROM report_cells AS cells
    INNER JOIN report_withheld AS withheld ON cells.cell_id = withheld.cell_id
    INNER JOIN report_contributors AS contributors ON cells.cell_id = contributors.cell_id
    WHERE cells.amount > 0
    GROUP BY cells.query, contributors.kind
),

safe_queries AS (
    SELECT query
    FROM remainders
    GROUP BY query
    HAVING min(n_cells) > 1 AND min(n_known) >= getvariable('min_contributors')
)

SELECT
    cells.query,
    round(
        100 * fsum(cells.amount) FILTER (WHERE verdicts.is_withheld)
        / nullif(fsum(cells.amount), 0)
    ) AS percent_withheld
FROM report_cells AS cells
INNER JOIN report_verdicts AS verdicts ON cells.cell_id = verdicts.cell_id
SEMI JOIN safe_queries ON cells.query = safe_queries.query
GROUP BY cells.query;
