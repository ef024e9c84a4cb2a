-- The first few cases of each warning.
-- Internal: they may name a vessel, a dealer or a trip.
-- Needs: meta.warnings
SELECT
    source,
    examples
FROM meta.warnings
WHERE examples != ''
ORDER BY ALL
