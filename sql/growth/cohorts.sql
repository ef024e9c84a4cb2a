-- The main cohort of each year: the trail with the most shrimp in that year. A minor recruitment is
-- passed over. A cohort's year opens three months before the month of recruitment.
-- Grain: one row per series, replicate and cohort.
WITH points AS (
    SELECT
        trails.start_mode_id,
        trails.is_arrival,
        modes.series,
        modes.replicate,
        modes.sample_date,
        modes.n_near,
        min(modes.sample_date) OVER (PARTITION BY trails.start_mode_id) AS first_date
    FROM growth.trails AS trails
    INNER JOIN growth.modes AS modes ON trails.mode_id = modes.mode_id
),

-- A trail that was there when sampling began may be long past recruitment, so it counts by half.
strengths AS (
    SELECT
        series,
        start_mode_id,
        month(first_date) AS month,
        round(sum(n_near * if(is_arrival, 1, 0.5)), 4) AS strength
    FROM points
    WHERE replicate = 0 AND sample_date < first_date + INTERVAL 1 YEAR
    GROUP BY series, start_mode_id, first_date
),

seasons AS (
    SELECT
        strengths.series,
        arg_max(
            coalesce(options.recruit_month, strengths.month),
            (strengths.strength, -strengths.start_mode_id)
        )::INT AS recruit_month
    FROM strengths
    CROSS JOIN settings.growth AS options
    GROUP BY strengths.series
),

totals AS (
    SELECT
        points.series,
        points.replicate,
        year(points.first_date + to_months(4 - seasons.recruit_month))::INT AS cohort,
        seasons.recruit_month,
        points.start_mode_id,
        points.first_date,
        round(sum(points.n_near), 4) AS n_shrimp
    FROM points
    INNER JOIN seasons ON points.series = seasons.series
    WHERE year(points.sample_date + to_months(4 - seasons.recruit_month)) = cohort
    GROUP BY ALL
)

SELECT
    series,
    replicate,
    cohort,  -- Year of recruitment. Ages count from its 1 January.
    recruit_month,  -- Month in which the series' main recruits appear.
    start_mode_id,
    first_date  -- Date of the first sample in which the cohort is seen.
FROM totals
QUALIFY row_number() OVER (
    PARTITION BY series, replicate, cohort ORDER BY n_shrimp DESC, start_mode_id ASC
) = 1
