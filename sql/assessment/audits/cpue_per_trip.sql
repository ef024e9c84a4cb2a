-- Warning: with no vessel pings, the assessment's CPUE is pounds per trip, which hides a fall in
-- the stock if trips grow longer.
-- Needs: assessment.months
-- Optional: input.assessment_indices
SELECT DISTINCT year
FROM assessment.directed_cpue
WHERE unit = 'trip' AND NOT EXISTS (SELECT 1 FROM input.assessment_indices)
