-- Predicted and reported shrimp landings of the federal fleet, by year and area.
-- Needs: bycatch.cross_check
-- Cells: year, area
-- Labels: panel
-- Contributors: vessels, dealers
-- Quantity: federal_landings
-- Amount: reported_lb
SELECT
    year,
    area,
    coalesce('Area ' || area, 'Area not known') AS panel,
    predicted_lb,
    reported_lb,
    relative_difference,
    vessel_ids AS vessels,
    dealer_ids AS dealers
FROM bycatch.cross_check
WHERE year <= getvariable('report_year')
ORDER BY year, area
