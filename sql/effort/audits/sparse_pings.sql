-- Warning: some vessels ping less often than every 30 minutes. Short tows and the turns within a
-- tow cannot be seen at that rate, so their hours are rough.
SELECT
    vessels.vessel_id,
    intervals.usual_minutes
FROM effort.ping_intervals AS intervals
INNER JOIN effort.vessels AS vessels ON intervals.vessel_number = vessels.vessel_number
WHERE intervals.usual_minutes > 30
