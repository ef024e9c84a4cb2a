-- Pings received from each box each day, and those that cannot be placed on a track.
-- Grain: one row per vessel_id, box_id, ping_date and fault.
WITH pings AS (
    SELECT
        vessel_id,
        box_id,
        cast(time AS DATE) AS ping_date,
        ping_fault(vessel_id, time, latitude, longitude) AS fault
    FROM input.vessel_pings
)

SELECT
    vessel_id,
    box_id,
    ping_date,  -- Day, UTC.
    fault,  -- no_vessel, no_time or no_position; NULL for usable pings.
    count(*) AS n_pings  -- Pings.
FROM pings
GROUP BY vessel_id, box_id, ping_date, fault
