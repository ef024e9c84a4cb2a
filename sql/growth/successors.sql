-- The mode that continues each mode, in the first of the next three samples that has one in reach.
-- Grain: one row per mode_id that is continued.
-- Method: a mode may slip back by two classes or a tenth of its length. It may advance by that plus
-- the growth at growth.max_k over a month or more. Among those in reach, a full move counts against
-- a mode as much as having a seventh of the shrimp.
WITH moves AS (
    SELECT
        modes.mode_id,
        later.mode_id AS next_mode_id,
        later.sample_number,
        later.n_near,
        later.mode_mm - modes.mode_mm AS move_mm,
        greatest(2 * classes.class_width_mm, modes.mode_mm / 10) AS slip_mm,
        greatest(later.sample_date - modes.sample_date, 365.25 / 12) / 365.25 AS years,
        greatest(classes.large_mm - modes.mode_mm, 0)
        * (1 - exp(-options.max_k * years)) AS grown_mm,
        round(move_mm / if(move_mm < 0, slip_mm, slip_mm + grown_mm), 9) AS share_of_reach
    FROM growth.modes AS modes
    CROSS JOIN (VALUES (1), (2), (3)) AS ahead (samples)
    INNER JOIN growth.modes AS later
        ON
            modes.histogram_id + ahead.samples = later.histogram_id
            AND modes.series = later.series
            AND modes.replicate = later.replicate
    INNER JOIN growth.series AS classes ON modes.series = classes.series
    CROSS JOIN settings.growth AS options
)

SELECT
    mode_id,
    arg_min(
        next_mode_id, (sample_number, 2 * pow(share_of_reach, 2) - ln(n_near), next_mode_id)
    ) AS next_mode_id  -- The mode that continues it.
FROM moves
WHERE abs(share_of_reach) <= 1
GROUP BY mode_id
