-- Every recapture, with its time at large and the use made of it.
-- Grain: one row per loaded row.
SELECT
    recaptures.release_group,
    releases.release_set,
    releases.phase,
    recaptures.recapture_date,
    recaptures.recapture_date - releases.release_date AS days_at_large,  -- Days from release to recapture.
    recaptures.recaptured,
    recaptures.area,
    lower(recaptures.area) = lower(nullif(trim(options.area), '')) AS in_area,  -- Caught in tagging.area; NULL if either area is not given.
    CASE
        WHEN recaptures.recapture_date IS NULL THEN 'no date'
        WHEN releases.phase = 'pre-season'
            THEN CASE
                WHEN recaptures.recapture_date < options.season_start THEN 'before the opening'
                WHEN recaptures.recapture_date >= options.season_start + options.window_days::INT
                    THEN 'after the window'
                ELSE 'used'
            END
        WHEN recaptures.recapture_date < release_sets.first_week_start THEN 'before the first week'
        WHEN periods.period IS NULL THEN 'after the last week'
        ELSE 'used'
    END AS rule,  -- "used", or why the estimates leave this recapture out.
    recaptures.source_file,
    recaptures.source_row
FROM ready.tag_recaptures AS recaptures
CROSS JOIN settings.tagging AS options
LEFT JOIN tagging.release_groups AS releases ON recaptures.release_group = releases.release_group
LEFT JOIN tagging.sets AS release_sets
    ON releases.phase = release_sets.phase AND releases.release_set = release_sets.release_set
LEFT JOIN tagging.periods AS periods
    ON
        releases.experiment = periods.experiment
        AND recaptures.recapture_date BETWEEN periods.period_start AND periods.period_end
