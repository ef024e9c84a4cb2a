-- The central range around each cohort's mode. A row of growth_ranges takes its place at every width.
-- Grain: one row per histogram_id, cohort and width. Replicates have the chosen width only.
-- Method: Xu and Mohammed (1996), step 1.
WITH reaches AS (
    SELECT
        modes.histogram_id,
        tracks.cohort,
        widths.width,
        modes.mode_id,
        modes.rule,
        if(modes.first_class = modes.last_class, widths.beside_one, widths.beside_several)
            AS beside,
        coalesce(modes.first_class - beside, histograms.first_class) AS low,
        coalesce(modes.last_class + beside, histograms.last_class) AS high,
        beside IS NULL OR modes.n_near < options.few_shrimp AS stops_at_breaks,
        if(stops_at_breaks, greatest(low, breaks.first_clear_class), low) AS first_in_range,
        if(stops_at_breaks, least(high, breaks.last_clear_class), high) AS last_in_range
    FROM growth.tracks AS tracks
    INNER JOIN growth.modes AS modes ON tracks.mode_id = modes.mode_id
    INNER JOIN growth.breaks AS breaks ON tracks.mode_id = breaks.mode_id
    INNER JOIN growth.histograms AS histograms ON modes.histogram_id = histograms.histogram_id
    INNER JOIN growth.widths AS widths ON tracks.replicate = 0 OR widths.width = 'chosen'
    CROSS JOIN settings.growth AS options
    ANTI JOIN growth.overrides AS overrides
        ON
            tracks.series = overrides.series
            AND tracks.cohort = overrides.cohort
            AND tracks.sample_date = overrides.sample_date
)

SELECT
    histogram_id,
    cohort,
    width,
    mode_id,
    first_in_range AS first_class,  -- First class of the range.
    last_in_range AS last_class,  -- Last class of the range.
    rule || if(first_in_range > low OR last_in_range < high, ', cut at a break', '') AS rule  -- How the range was chosen.
FROM reaches
UNION ALL
SELECT
    histograms.histogram_id,
    overrides.cohort,
    widths.width,
    NULL AS mode_id,
    ceil(
        round((overrides.range_min_mm - classes.origin_mm) / classes.class_width_mm - 0.5, 6)
    )::INT AS first_class,
    floor(
        round((overrides.range_max_mm - classes.origin_mm) / classes.class_width_mm - 0.5, 6)
    )::INT AS last_class,
    'override' AS rule
FROM growth.overrides AS overrides
INNER JOIN growth.series AS classes ON overrides.series = classes.series
INNER JOIN growth.histograms AS histograms
    ON overrides.series = histograms.series AND overrides.sample_date = histograms.sample_date
INNER JOIN growth.widths AS widths ON histograms.replicate = 0 OR widths.width = 'chosen'
WHERE overrides.range_min_mm IS NOT NULL
