-- Warning: over a fifth of a year's landings are ungraded or otherwise left out of the fit. They
-- are taken to have the sizes of the rest.
SELECT
    species,
    biological_year
FROM landings.tail_weights
WHERE shrimp IS NOT NULL AND kept_lb < 0.8 * yield_lb
