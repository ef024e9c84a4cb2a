-- The share of recaptures made outside tagging.area, by weeks at large. A rise points to emigration.
-- Grain: one row per phase, release_set and weeks_at_large; none unless tagging.area is set.
SELECT
    recaptures.phase,
    recaptures.release_set,
    releases.experiment,
    recaptures.days_at_large // 7 AS weeks_at_large,  -- Whole weeks from release to recapture.
    weighted_avg(recaptures.days_at_large, recaptures.recaptured) AS days_at_large,  -- Mean days at large.
    sum(recaptures.recaptured)::BIGINT AS recaptured,  -- Recaptures with a date and an area.
    sum(if(recaptures.in_area, 0, recaptures.recaptured))::BIGINT AS recaptured_outside,  -- Those outside the area.
    weighted_avg(if(recaptures.in_area, 0, 1), recaptures.recaptured) AS outside_share  -- Their share.
FROM tagging.recaptures AS recaptures
INNER JOIN tagging.release_groups AS releases ON recaptures.release_group = releases.release_group
WHERE
    recaptures.in_area IS NOT NULL
    AND recaptures.recapture_date IS NOT NULL
    AND recaptures.recaptured > 0
GROUP BY recaptures.phase, recaptures.release_set, releases.experiment, weeks_at_large
