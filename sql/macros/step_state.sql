-- What a vessel did between two pings, given the limits in effort.track_limits.
CREATE OR REPLACE MACRO step_state(
    step_s, knots, max_gap_s, min_tow_knots, max_tow_knots, max_knots
) AS
CASE
    WHEN step_s IS NULL THEN 'none'
    WHEN step_s = 0 THEN 'duplicate'
    WHEN step_s > max_gap_s THEN 'gap'
    WHEN knots > max_knots THEN 'jump'
    WHEN knots > max_tow_knots THEN 'fast'
    WHEN knots >= min_tow_knots THEN 'towing'
    ELSE 'slow'
END
