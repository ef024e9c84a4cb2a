-- Mean catch in each bin of effort, and the curve there.
-- Cells: from_hours
-- Contributors: vessels
WITH capped AS (
    SELECT
        bins.from_hours,
        bins.mean_hours,
        bins.kg_per_net,
        bins.kg_per_net_se,
        bins.n_vessels,
        least(bins.mean_hours, curve.plateau_hours) AS hours,
        curve.intercept + curve.linear * hours + curve.quadratic * hours * hours AS fitted
    FROM stratification.effort_bins AS bins
    CROSS JOIN stratification.effort_curve AS curve
)

SELECT
    from_hours,
    mean_hours,
    kg_per_net,
    kg_per_net - kg_per_net_se AS low,
    kg_per_net + kg_per_net_se AS high,
    fitted,
    n_vessels AS vessels
FROM capped
ORDER BY from_hours
