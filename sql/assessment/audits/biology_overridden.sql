-- Warning: a value in assessment.fixed or assessment_parameters differs from the biology in the
-- settings. The fixed value is used: see assessment.parameters.
SELECT
    used.parameter,
    used.value AS fixed_value,
    given.value AS given_value
FROM assessment.parameters AS used
INNER JOIN assessment.biology AS given ON used.parameter = given.parameter
WHERE used.status = 'fixed' AND abs(used.value / given.value - 1) > 1e-9
