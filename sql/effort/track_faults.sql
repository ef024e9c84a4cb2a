-- Pings and runs that a rule excluded, by vessel.
-- Grain: one row per vessel_id, source_table and rule.
WITH faults AS (
    SELECT
        vessel_number,
        'vessel_pings' AS source_table,
        fault AS rule,
        count(*) AS records,
        NULL AS hours
    FROM effort.waypoints
    WHERE fault IS NOT NULL
    GROUP BY vessel_number, fault
    UNION ALL
    SELECT
        vessel_number,
        'towing_runs' AS source_table,
        rule,
        count(*) AS records,
        sum(end_s - start_s) / 3600 AS hours
    FROM effort.towing_runs
    WHERE rule IS NOT NULL
    GROUP BY vessel_number, rule
)

SELECT
    vessels.vessel_id,
    faults.source_table,  -- vessel_pings, or towing_runs (runs at towing speed).
    faults.rule,  -- The rule that excluded them.
    faults.records,  -- Pings or runs.
    faults.hours  -- Length of the runs; NULL for pings.
FROM faults
INNER JOIN effort.vessels AS vessels ON faults.vessel_number = vessels.vessel_number
UNION ALL
SELECT
    vessel_id,
    'vessel_pings' AS source_table,
    fault AS rule,
    cast(sum(n_pings) AS BIGINT) AS records,
    NULL AS hours
FROM effort.ping_days
WHERE fault IS NOT NULL
GROUP BY vessel_id, fault
