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
    count(*) AS n_tows,
    sum(tows.effort) / nullif(fleet.effort, 0) AS coverage,
    list(DISTINCT tows.vessel_id) AS vessels
FROM bycatch.tows AS tows
INNER JOIN bycatch.stratum_keys AS keys ON tows.stratum_key = keys.stratum_key
INNER JOIN fleet ON tows.stratum_key = fleet.stratum_key
WHERE tows.year <= getvariable('report_year')
GROUP BY keys.stratum_key, keys.stratum_label, fleet.effort
ORDER BY keys.stratum_key
