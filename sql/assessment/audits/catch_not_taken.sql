-- Warning: in some months the assessed stock cannot supply the catch, even at assessment.max_f.
-- Check the catch's unit, the biology and any fixed parameter.
SELECT
    year,
    month,
    f_apical
FROM assessment.monthly
WHERE expected_catch_t < 0.99 * catch_t - 0.001
