-- The main cohort of each year: the trail with the most shrimp. A minor recruitment is passed over.
-- A cohort's year opens three months before the month of recruitment.
-- Grain: one row per series, replicate and cohort.
WITH totals AS (
    SELECT
        trails.start_mode_id,
        trails.is_arrival,
        modes.series,
        modes.replicate,
        min(modes.sample_date) AS first_date,
        round(sum(modes.n_near), 4) AS n_shrimp
    FROM growth.trails AS trails
    INNER JOIN growth.modes AS modes ON trails.mode_id = modes.mode_id
    GROUP BY trails.start_mode_id, trails.is_arrival, modes.series, modes.replicate
),

-- A trail that was there when sampling began may be long past recruitment, so it counts by half.
seasons AS (
    SELECT
        totals.series,
        arg_max(
            coalesce(options.recruit_month, month(totals.first_date)),
            (totals.n_shrimp * if(totals.is_arrival, 1, 0.5), -totals.start_mode_id)
        )::INT AS recruit_month
    FROM totals
    CROSS JOIN settings.growth AS options
    WHERE totals.replicate = 0
    GROUP BY totals.series
)

SELECT
    totals.series,
    totals.replicate,
    year(totals.first_date + to_months(4 - seasons.recruit_month))::INT AS cohort,  -- Year of recruitment. Ages count from its 1 January.
    seasons.recruit_month,  -- Month in which the series' main recruits appear.
    totals.start_mode_id,
    totals.first_date  -- Date of the first sample in which the cohort is seen.
FROM totals
INNER JOIN seasons ON totals.series = seasons.series
QUALIFY row_number() OVER (
    PARTITION BY totals.series, totals.replicate, cohort
    ORDER BY totals.n_shrimp DESC, totals.start_mode_id ASC
) = 1
