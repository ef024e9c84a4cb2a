-- The effective proportion applied to the in-season releases.
-- Public: tag returns, which name no vessel or dealer.
SELECT DISTINCT
    gamma_used,
    gamma_basis
FROM tagging.workings
WHERE gamma_used IS NOT NULL
