-- Warning: some rows of the assessment's inputs are not fitted. assessment.attrition says why.
SELECT
    source_table,
    fleet,
    rule,
    records
FROM assessment.attrition
WHERE outcome = 'excluded'
