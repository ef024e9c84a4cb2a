-- Observed tows in each stratum, and the share of the fleet's effort that they are.
-- Cells: stratum
-- Contributors: vessels
-- Quantity: observed_effort
-- Amount: n_tows
-- Follows: effort
WITH fleet AS (
    SELECT
        stratum_key,
        sum(fleet_effort) AS effort
    FROM bycatch.cells
    WHERE year <= getvariable('report_year')
    GROUP BY stratum_key
)

SELECT
    keys.stratum_label AS stratum,
    count(tows.tow_id) AS n_tows,
    coalesce(sum(tows.effort), 0) / nullif(fleet.effort, 0) AS coverage,
    list(DISTINCT tows.vessel_id) AS vessels
FROM fleet
INNER JOIN bycatch.stratum_keys AS keys ON fleet.stratum_key = keys.stratum_key
LEFT JOIN bycatch.tows AS tows
    ON fleet.stratum_key = tows.stratum_key AND tows.year <= getvariable('report_year')
GROUP BY keys.stratum_key, keys.stratum_label, fleet.effort
ORDER BY keys.stratum_key
