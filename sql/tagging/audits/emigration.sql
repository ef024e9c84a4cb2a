-- Warning: the share of tags caught outside the area rises with time at large. This points to
-- emigration, which makes M too high if the emigrants are fished less.
SELECT
    experiment,
    effect,
    p_value
FROM tagging.checks
WHERE assumption = 'steady_outside_share' AND NOT holds AND effect > 0
