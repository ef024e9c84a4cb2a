-- Warning: outlier count categories hold over 2% of a year's graded pounds. See
-- landings.limit_pairs and landings.outlier_sensitivity. To keep an open category such as 68-999,
-- write it as >67 in count_category.
SELECT
    species,
    biological_year
FROM landings.outlier_sensitivity
WHERE is_chosen AND share_of_pounds_lost > 0.02
