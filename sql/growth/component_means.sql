-- Each cohort's mean length by Bhattacharya's method: that of the largest normal component whose
-- mean lies in the cohort's central range. A month with no such component is left out.
-- Grain: one row per series, cohort and sample_date.
SELECT
    locations.series,
    locations.cohort,
    locations.sample_date,
    locations.age_years,
    components.mean_mm AS length_mm,  -- Mean length of the component.
    components.sd_mm
FROM growth.central_locations AS locations
INNER JOIN growth.components AS components
    ON
        locations.series = components.series
        AND locations.sample_date = components.sample_date
        AND components.mean_mm BETWEEN locations.range_min_mm AND locations.range_max_mm
WHERE locations.is_fitted
QUALIFY row_number() OVER (
    PARTITION BY locations.series, locations.cohort, locations.sample_date
    ORDER BY components.n_shrimp DESC
) = 1
