-- The count categories of the derived size compositions. Two are merged if in any year over 15%
-- of the graded pounds span the edge between them, as when all above 67 was one category.
-- Grain: one row per size_max.
WITH spanning AS (
    SELECT
        edges.edge,
        sum(
            if(
                edges.edge > landed.lower_limit AND edges.edge < landed.upper_limit,
                landed.pounds,
                0
            )
        )
        / sum(landed.pounds) AS share
    FROM assessment.landed AS landed
    CROSS JOIN reference.assessment_count_edges AS edges
    CROSS JOIN settings.assessment AS chosen
    WHERE
        landed.in_zones AND landed.lower_limit IS NOT NULL AND landed.pounds > 0
        AND landed.year BETWEEN coalesce(chosen.first_year, 0) AND coalesce(chosen.last_year, 9999)
    GROUP BY edges.edge, landed.year
),

upper_edges AS (
    SELECT edge FROM spanning
    GROUP BY edge
    HAVING max(share) <= 0.15
    UNION ALL
    SELECT NULL AS edge
)

SELECT
    lag(edge) OVER (ORDER BY edge NULLS LAST) AS size_min,  -- Lower edge, tails per pound; NULL if open.
    edge AS size_max  -- Upper edge, included; NULL if open.
FROM upper_edges
