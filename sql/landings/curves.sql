-- Every curve: those fitted here, and those loaded for years that have no records.
-- Grain: one row per fit_id. Loaded curves have negative ids.
-- Optional: input.landings_curves
WITH fitted AS (
    SELECT
        keys.*,
        fits.a,
        fits.b,
        fits.c,
        fits.adjusted_r2,
        lines.intercept AS limit_intercept,
        lines.slope AS limit_slope
    FROM landings.fit_keys AS keys
    INNER JOIN landings.fits AS fits ON keys.fit_id = fits.fit_id
    LEFT JOIN landings.limit_regressions AS lines
        ON
            keys.species = lines.species AND keys.biological_year = lines.biological_year
            AND lines.stage = 'after'
),

loaded AS (
    SELECT
        (-row_number() OVER (ORDER BY given.species, given.biological_year))::INTEGER AS fit_id,
        'year' AS kind,
        given.species,
        given.biological_year,
        given.yield_lb,
        given.a,
        given.b,
        given.c,
        given.trips,
        given.adjusted_r2,
        given.limit_intercept,
        given.limit_slope
    FROM input.landings_curves AS given
    ANTI JOIN fitted
        ON given.species = fitted.species AND given.biological_year = fitted.biological_year
),

curves AS (
    SELECT * FROM fitted
    UNION ALL BY NAME
    SELECT * FROM loaded
)

SELECT
    fit_id,
    kind,
    species,
    biological_year,
    month,
    area,
    stat_zone,
    outlier_sd,
    outlier_width,
    yield_lb,  -- Pounds of tails in the species' zones, excluded records included.
    kept_lb,
    trips,
    n_lower_limits,
    a,
    b,
    c,
    adjusted_r2,
    limit_intercept,
    limit_slope
FROM curves
