-- Warning: survey tows with a blank stratum column are left out of the design-based mean.
SELECT
    survey,
    tow_id
FROM survey.tow_strata
WHERE stratum IS NULL
