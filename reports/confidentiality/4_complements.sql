-- Withhold one more cell in each sum that gives its withheld part away. Run until it adds none.
-- A sum gives that part away when all of it is on one side, since subtraction then yields it, and
-- it is a single cell or itself rests on too few vessels or dealers.
INSERT INTO report_withheld
WITH hidden_terms AS (
    SELECT
        sums.sum_id,
        sums.side,
        sums.cell_id,
        cells.has_values OR withheld.is_primary AS is_unknown
    FROM report_sums AS sums
    INNER JOIN report_withheld AS withheld ON sums.cell_id = withheld.cell_id
    INNER JOIN report_cells AS cells ON sums.cell_id = cells.cell_id
),

-- Where every part is withheld, the remainder is the published total, which has its own count.
whole_remainders AS (
    SELECT
        sums.sum_id,
        contributors.kind,
        max(contributors.n_known) AS n_known
    FROM report_sums AS sums
    SEMI JOIN hidden_terms AS terms ON sums.sum_id = terms.sum_id
    ANTI JOIN report_withheld AS withheld ON sums.cell_id = withheld.cell_id
    INNER JOIN report_cells AS cells ON sums.cell_id = cells.cell_id
    INNER JOIN report_contributors AS contributors ON sums.cell_id = contributors.cell_id
    WHERE cells.has_values
    GROUP BY sums.sum_id, contributors.kind
    WINDOW one_sum AS (PARTITION BY sums.sum_id)
    QUALIFY min(min(sums.side)) OVER one_sum = max(max(sums.side)) OVER one_sum
),

-- Counts cannot be added, as one vessel fishes in many cells: the largest is all that is certain.
thin_remainders AS (
    SELECT terms.sum_id
    FROM hidden_terms AS terms
    INNER JOIN report_contributors AS contributors ON terms.cell_id = contributors.cell_id
    LEFT JOIN whole_remainders AS whole
        ON terms.sum_id = whole.sum_id AND contributors.kind = whole.kind
    GROUP BY terms.sum_id, contributors.kind
    HAVING
        greatest(
            max(contributors.n_known),
            list_unique(flatten(list(contributors.ids))),
            max(whole.n_known)
        ) BETWEEN 1 AND getvariable('min_contributors') - 1
),

open_sums AS (
    SELECT
        terms.sum_id,
        min(terms.side) AS side
    FROM hidden_terms AS terms
    WHERE terms.is_unknown
    GROUP BY terms.sum_id
    HAVING
        min(terms.side) = max(terms.side)
        AND (count(*) = 1 OR terms.sum_id IN (SELECT thin.sum_id FROM thin_remainders AS thin))
),

candidates AS (
    SELECT
        sums.sum_id,
        sums.cell_id,
        cells.amount,
        coalesce(cells.amount != 0, cells.has_values) AS hides_something,
        sums.side = open_sums.side AS is_beside,
        count(*) OVER (PARTITION BY sums.cell_id) AS n_sums_closed
    FROM open_sums
    INNER JOIN report_sums AS sums ON open_sums.sum_id = sums.sum_id
    INNER JOIN report_cells AS cells ON sums.cell_id = cells.cell_id
    ANTI JOIN report_withheld AS withheld ON sums.cell_id = withheld.cell_id
)

-- A neighbour goes before the total, one that serves several sums first, then the smallest.
SELECT DISTINCT
    cell_id,
    false AS is_primary
FROM candidates
QUALIFY row_number() OVER (
    PARTITION BY sum_id
    ORDER BY
        hides_something DESC, is_beside DESC, n_sums_closed DESC, abs(amount) ASC, cell_id ASC
) = 1
