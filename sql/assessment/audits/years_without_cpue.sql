-- Warning: some years of the assessment have catch but no directed trip with known effort, and so
-- no CPUE. Where pings are loaded, only tracked trips count.
-- Optional: input.assessment_indices
SELECT DISTINCT months.year
FROM assessment.months AS months
ANTI JOIN assessment.directed_cpue AS cpue ON months.year = cpue.year
WHERE months.catch_t > 0 AND NOT EXISTS (SELECT 1 FROM input.assessment_indices)
