-- Warning: a year's curve of tail weight is undefined at the small end of the grid, is steepest at
-- a grid point, or lies over a tenth off the grid. The number of shrimp then depends on the grid.
SELECT
    annual.species,
    annual.biological_year,
    annual.note
FROM landings.tail_weights AS annual
INNER JOIN landings.estimates AS estimates ON annual.fit_id = estimates.fit_id
WHERE
    estimates.n_undefined_points > 0 OR estimates.has_spike
    OR estimates.share_below_grid + estimates.share_above_grid > 0.1
