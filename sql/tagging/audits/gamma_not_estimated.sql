-- Warning: the in-season F and M take gamma as 1: every shrimp survives tagging and every tag is
-- reported. If not, F is too low and M too high. Set tagging.gamma if it is known.
SELECT
    scope,
    experiment,
    gamma_basis
FROM tagging.workings
WHERE gamma_basis IN ('assumed', 'capped')
