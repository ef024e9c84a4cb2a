-- Predicted and reported shrimp landings of the federal fleet, by year and area. A prediction over
-- the area's effort is a catch rate, so it rests on the observed vessels too.
-- Needs: bycatch.cross_check
-- Cells: year, area
-- Labels: panel
-- Contributors: vessels, dealers, observed_vessels
-- Quantity: landings
-- Amount: reported_lb
-- Follows: other_fleets, landings/other_zones
WITH observed AS (
    SELECT
        efforts.year,
        efforts.area,
        list_distinct(flatten(list(rates.vessel_ids))) AS vessels
    FROM bycatch.shrimp_effort AS efforts
    INNER JOIN bycatch.rates AS rates
        ON
            efforts.species = rates.species AND efforts.period = rates.period
            AND efforts.stratum_key = rates.stratum_key
    GROUP BY efforts.year, efforts.area
)

SELECT
    checks.year,
    checks.area,
    coalesce('Area ' || checks.area, 'Area not known') AS panel,
    checks.predicted_lb,
    checks.reported_lb,
    checks.relative_difference,
    checks.vessel_ids AS vessels,
    checks.dealer_ids AS dealers,
    -- With no prediction there is no catch rate to protect.
    if(checks.predicted_lb IS NULL, checks.vessel_ids, observed.vessels) AS observed_vessels
FROM bycatch.cross_check AS checks
LEFT JOIN observed ON checks.year = observed.year AND checks.area IS NOT DISTINCT FROM observed.area
WHERE checks.year <= getvariable('report_year')
ORDER BY checks.year, checks.area
