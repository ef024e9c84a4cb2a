-- Warning: some species found in a basket lack the number or the weight that other baskets give.
-- Those nets are left out of that measure, which can bias its catch rate.
WITH kept AS (
    SELECT
        source_file,
        source_row,
        species,
        number,
        weight_kg,
        max(number) OVER (PARTITION BY species) > 0 AS is_counted,
        max(weight_kg) OVER (PARTITION BY species) > 0 AS is_weighed
    FROM observer.flagged_baskets
    WHERE is_kept
)

SELECT
    source_file,
    source_row,
    species
FROM kept
WHERE (is_counted AND number IS NULL) OR (is_weighed AND weight_kg IS NULL)
