-- Every trail of modes that might be a cohort. One starts at a sample's smallest mode, if that is a
-- fifth smaller than in one of the three samples before, or if the series has only just begun.
-- Grain: one row per start_mode_id and mode_id.
-- Method: Xu and Mohammed (1996), step 1.
WITH RECURSIVE smallest AS (
    SELECT
        modes.mode_id,
        modes.sample_date + to_months(options.follow_months::INT) AS follow_until,
        coalesce(modes.mode_mm <= 0.8 * max(modes.mode_mm) OVER three_before, FALSE) AS is_arrival,
        count(*) OVER three_before < 3 AS is_opening
    FROM growth.modes AS modes
    CROSS JOIN settings.growth AS options
    WHERE
        modes.n_near >= 2 * options.min_shrimp
        AND NOT EXISTS (
            FROM growth.modes AS smaller
            WHERE
                smaller.histogram_id = modes.histogram_id
                AND smaller.mode_id < modes.mode_id
                AND smaller.n_near >= 2 * options.min_shrimp
        )
    WINDOW three_before AS (
        PARTITION BY modes.series, modes.replicate ORDER BY modes.sample_date
        ROWS BETWEEN 3 PRECEDING AND 1 PRECEDING
    )
),

followed AS (
    SELECT
        mode_id AS start_mode_id,
        is_arrival,
        follow_until,
        mode_id
    FROM smallest
    WHERE is_arrival OR is_opening
    UNION ALL
    SELECT
        followed.start_mode_id,
        followed.is_arrival,
        followed.follow_until,
        successors.next_mode_id AS mode_id
    FROM followed
    INNER JOIN growth.successors AS successors ON followed.mode_id = successors.mode_id
    INNER JOIN growth.modes AS modes ON successors.next_mode_id = modes.mode_id
    WHERE modes.sample_date < followed.follow_until
)

SELECT
    start_mode_id,  -- The trail's first mode.
    is_arrival,  -- Its recruits were seen to arrive, and were not merely there when sampling began.
    mode_id
FROM followed
