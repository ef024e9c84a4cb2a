-- Warning: in some months other shrimp were landed but none of the assessed species, and its catch
-- is taken as 0. Check that no landings are missing.
-- Optional: input.assessment_catch
SELECT
    months.year,
    months.month
FROM assessment.months AS months
INNER JOIN assessment.landed_catch AS landed
    ON months.year = landed.year AND months.month = landed.month
WHERE landed.catch_t = 0 AND NOT EXISTS (SELECT 1 FROM input.assessment_catch)
