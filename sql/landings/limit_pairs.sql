-- Each year's count categories, and how far each lies from the line of upper on lower limits.
-- Grain: one row per species, biological_year, lower_limit, upper_limit and is_open_ended.
-- Method: Caillouet et al. (2011), step 2: least squares weighted by trips, one pass. An open end
-- is not a limit that a dealer chose, so such a category has no residual and is never an outlier.
WITH pairs AS (
    SELECT
        species,
        biological_year,
        lower_limit,
        upper_limit,
        is_open_ended,
        sum(trips) AS trips,
        sum(pounds) AS pounds
    FROM landings.edits
    WHERE is_graded
    GROUP BY ALL
),

centred AS (
    SELECT
        *,
        sum(trips) OVER line AS n_trips,
        lower_limit - sum(trips * lower_limit) OVER line / nullif(n_trips, 0) AS x,
        upper_limit - sum(trips * upper_limit) OVER line / nullif(n_trips, 0) AS y
    FROM pairs
    WINDOW line AS (PARTITION BY species, biological_year, is_open_ended)
),

residuals AS (
    SELECT
        *,
        CASE
            WHEN NOT is_open_ended AND sum(trips * x * x) OVER line > 1e-9
                THEN y - x * sum(trips * x * y) OVER line / sum(trips * x * x) OVER line
        END AS residual
    FROM centred
    WINDOW line AS (PARTITION BY species, biological_year, is_open_ended)
),

scaled AS (
    SELECT
        *,
        sum(trips * residual * residual) OVER line AS squares,
        -- Where every category is on the line, the residuals are rounding error.
        CASE
            WHEN n_trips > 2 AND squares > 1e-12 THEN residual / sqrt(squares / (n_trips - 2))
        END AS residual_sds,
        upper_limit / lower_limit AS width
    FROM residuals
    WINDOW line AS (PARTITION BY species, biological_year, is_open_ended)
)

SELECT
    scaled.species,
    scaled.biological_year,
    scaled.lower_limit,
    scaled.upper_limit,
    scaled.is_open_ended,
    scaled.trips,
    scaled.pounds,
    scaled.residual,  -- Upper limit less the line's value, in tails per pound.
    scaled.residual_sds,  -- The residual over the trip-weighted residual standard deviation.
    scaled.width,  -- Upper limit over lower limit.
    is_outlier_category(
        scaled.residual_sds, scaled.width, chosen.outlier_sd, chosen.outlier_width
    ) AS is_outlier  -- True if both pass their cut-offs.
FROM scaled
CROSS JOIN settings.landings AS chosen
