-- Warning: the assessment's catch lacks some landings of its species: those from outside
-- assessment.stat_zones, and records with no weight.
-- Needs: assessment.months
-- Optional: input.assessment_catch
SELECT
    landed.year,
    sum(landed.pounds) FILTER (NOT landed.in_zones) AS pounds_outside,
    sum(records_without_pounds) AS records_without_pounds
FROM assessment.landed
WHERE
    (NOT landed.in_zones OR landed.records_without_pounds > 0)
    AND NOT EXISTS (SELECT 1 FROM input.assessment_catch)
GROUP BY landed.year
