-- The likelihood profile, by kind of data.
-- Public: results of a model of the whole stock.
-- Needs: assessment.profile
WITH kinds AS (
    SELECT
        ln_r0,
        CASE
            WHEN component IN ('total', 'recruitment') THEN component
            WHEN starts_with(component, 'index_') THEN 'indices'
            WHEN starts_with(component, 'sizes_') THEN 'sizes'
            ELSE 'other'
        END AS part,
        sum(value) AS value
    FROM assessment.profile
    GROUP BY ln_r0, part
)

SELECT
    part,
    ln_r0,
    value - min(value) OVER (PARTITION BY part) AS change
FROM kinds
ORDER BY part <> 'total', part, ln_r0
