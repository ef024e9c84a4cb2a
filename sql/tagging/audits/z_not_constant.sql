-- Warning: some tag recaptures do not decline at a constant rate, as Z, F and gamma assume. See
-- tagging.checks.
SELECT
    scope,
    experiment,
    assumption,
    p_value
FROM tagging.checks
WHERE assumption IN ('constant_z', 'straight_line') AND NOT holds
