-- What the observers' samples say that each trip landed. Empty, since no samples are loaded.
-- Grain: one row per trip_id with a sampled tow.
SELECT
    NULL::VARCHAR AS trip_id,  -- Observed trip.
    NULL::DOUBLE AS observer_lb,  -- Pounds of tails of the three penaeids.
    NULL::BOOLEAN AS is_complete  -- False if the hours of some tow are unknown.
WHERE FALSE
