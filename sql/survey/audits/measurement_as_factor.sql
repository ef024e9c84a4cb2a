-- Warning: a column in survey.factors holds fractions, and each value is taken as a category.
-- Group it into classes first.
SELECT
    factors.survey,
    factors.factor
FROM survey.factors AS factors
INNER JOIN survey.tow_values AS tow_values
    ON factors.survey = tow_values.survey AND factors.factor = tow_values.column_name
WHERE factors.is_used AND try_cast(tow_values.level AS DOUBLE) % 1 != 0
GROUP BY factors.survey, factors.factor
