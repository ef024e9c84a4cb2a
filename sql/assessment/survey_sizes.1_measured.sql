-- The surveys' size compositions of the assessed species, with their empty bins filled in.
-- Grain: one row per fleet, year, month and size_min.
WITH measured AS (
    SELECT
        periods.fleet,
        periods.year,
        periods.month,
        sizes.n_tows,
        sizes.proportion,
        round(sizes.length_max_mm - sizes.length_min_mm, 6) AS width,
        round(sizes.length_min_mm / width)::INTEGER AS bin
    FROM assessment.survey_periods AS periods
    INNER JOIN survey.size_compositions AS sizes
        ON
            periods.survey = sizes.survey AND periods.species = sizes.species
            AND periods.season = sizes.season AND periods.year = sizes.year
            AND periods.survey_month IS NOT DISTINCT FROM sizes.month
),

bins AS (
    SELECT
        fleet,
        any_value(width) AS width,
        unnest(generate_series(min(bin), max(bin))) AS bin
    FROM measured
    GROUP BY fleet
)

SELECT
    measured.year,
    measured.month,
    measured.fleet,
    round(bins.bin * bins.width, 6) AS size_min,  -- Lower edge, mm.
    round((bins.bin + 1) * bins.width, 6) AS size_max,  -- Upper edge, mm.
    sum(if(measured.bin = bins.bin, measured.proportion, 0)) AS proportion,  -- Share of the numbers caught.
    max(measured.n_tows) AS n_tows  -- Tows with lengths.
FROM measured
INNER JOIN bins ON measured.fleet = bins.fleet
GROUP BY measured.year, measured.month, measured.fleet, bins.bin, bins.width
