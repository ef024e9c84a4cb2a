-- Warning: survey tows with a missing factor are left out of the delta-lognormal model. They
-- still count in n and the nominal mean.
SELECT DISTINCT
    tow_id,
    factor
FROM survey.tow_levels
WHERE level IS NULL
