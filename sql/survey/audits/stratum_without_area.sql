-- Warning: a towed stratum has no area in survey_strata, so the years that sampled it have no
-- design-based mean.
SELECT DISTINCT
    survey,
    stratum
FROM survey.strata
WHERE weight IS NULL
