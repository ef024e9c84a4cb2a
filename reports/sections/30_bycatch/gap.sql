-- The shortfall of predicted shrimp landings and its parts, as shares of the reported.
-- Needs: bycatch.gap
-- Cells: year
-- Contributors: vessels, dealers
-- Quantity: landings
-- Amount: reported_lb
-- Follows: other_fleets, landings/other_zones
WITH contributors AS (
    SELECT
        year,
        list_distinct(flatten(list(vessel_ids))) AS vessels,
        list_distinct(flatten(list(dealer_ids))) AS dealers
    FROM bycatch.cross_check
    GROUP BY year
)

SELECT
    gap.year,
    gap.reported_lb,
    gap.predicted_lb,
    gap.shortfall_lb / gap.reported_lb AS shortfall,
    gap.boxes_off_lb / gap.reported_lb AS boxes_off,
    gap.pooling_lb / gap.reported_lb AS pooling,
    gap.imputation_lb / gap.reported_lb AS imputation,
    (gap.unsampled_lb + gap.targeting_lb) / gap.reported_lb AS uncounted,
    gap.remainder_lb / gap.reported_lb AS remainder,
    contributors.vessels,
    contributors.dealers
FROM bycatch.gap AS gap
INNER JOIN contributors ON gap.year = contributors.year
WHERE gap.year <= getvariable('report_year') AND gap.reported_lb > 0
ORDER BY gap.year
