-- Every limit that classifies a vessel's steps, fitted or set.
-- Grain: one row per vessel_number.
SELECT
    bands.vessel_number,
    cast(floor(intervals.max_gap_minutes * 60) AS BIGINT) AS max_gap_s,  -- A step of more seconds is a gap.
    settings.bridge_minutes * 60 AS bridge_s,  -- A change of speed for no more seconds does not end a tow.
    bands.min_tow_knots,
    bands.max_tow_knots,
    settings.max_knots
FROM effort.speed_bands AS bands
INNER JOIN effort.ping_intervals AS intervals ON bands.vessel_number = intervals.vessel_number
CROSS JOIN settings.pings AS settings
