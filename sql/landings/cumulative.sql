-- Each year's pounds cumulated by lower count limit, beside the fitted curve.
-- Grain: one row per species, biological_year and lower_limit.
-- Method: Caillouet et al. (2011), steps 3 and 4.
SELECT
    keys.species,
    keys.biological_year,
    points.lower_limit,
    points.weight_lb,
    points.trips,
    points.pounds,
    points.cumulative_lb,
    points.cumulative_share,
    richards_share(fits.a, fits.b, fits.c, points.weight_lb)
        AS fitted_share  -- The curve's value at this weight.
FROM landings.fit_points AS points
INNER JOIN landings.fit_keys AS keys ON points.fit_id = keys.fit_id
INNER JOIN landings.fits AS fits ON points.fit_id = fits.fit_id
WHERE keys.kind = 'year'
ORDER BY keys.species, keys.biological_year, points.weight_lb
