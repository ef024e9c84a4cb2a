-- Warning: assessment_parameters fixes a deviation in a month that has none in the model. Check
-- its year, and assessment.q_walk_start_year.
SELECT
    fixed.parameter,
    fixed.year,
    fixed.month
FROM assessment.fixed_values AS fixed
CROSS JOIN assessment.fit AS fit
ANTI JOIN assessment.parameters AS used
    ON fixed.parameter = used.parameter AND fixed.year = used.year AND fixed.month = used.month
WHERE fit.converged AND fixed.year IS NOT NULL
