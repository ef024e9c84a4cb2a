-- The distribution of tail weight that each curve gives, those of strata included.
-- Grain: one row per fit_id and point.
-- Method: Caillouet et al. (2011), eqs. 4 and 5.
-- Stored as: view
WITH densities AS (
    SELECT
        curves.fit_id,
        curves.yield_lb,
        grid.point,
        grid.weight_lb,
        richards_density(curves.a, curves.b, curves.c, grid.weight_lb) AS density
    FROM landings.curves AS curves
    INNER JOIN landings.grid AS grid ON curves.species = grid.species
    WHERE curves.a IS NOT NULL AND curves.kind <> 'sensitivity'
)

SELECT
    fit_id,
    point,
    weight_lb,
    1 / weight_lb AS count_per_lb,  -- Tails per pound.
    density / nullif(sum(density) OVER (PARTITION BY fit_id), 0)
        AS share_of_pounds,  -- Share of the yield at this point: the paper's p.
    yield_lb * share_of_pounds AS pounds,  -- Pounds of tails at this point.
    pounds / weight_lb AS shrimp  -- Shrimp at this point: the paper's f.
FROM densities
