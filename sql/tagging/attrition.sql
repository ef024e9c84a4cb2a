-- Recaptures used by the estimates, and those left out.
-- Grain: one row per phase and rule.
SELECT
    phase,
    rule,
    if(rule = 'used', 'kept', 'excluded') AS outcome,  -- kept or excluded.
    count(*) AS records,  -- Rows of tag_recaptures.
    sum(recaptured)::BIGINT AS recaptured
FROM tagging.recaptures
GROUP BY phase, rule
