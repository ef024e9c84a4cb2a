-- Each part's share of the full variance of a total.
-- Grain: one row per species, year and part.
-- Stored as: view
WITH parts AS (
    SELECT
        species,
        year,
        unnest([
            'tows', 'clustering', 'reuse', 'thin_strata',
            'effort', 'fishing_power', 'pooling', 'unsampled'
        ]) AS part,
        unnest([
            tows, clustering, reuse, thin_strata, effort, fishing_power, pooling, unsampled
        ]) AS variance
    FROM bycatch.variances
)

SELECT
    species,
    year,
    part,  -- Source of error: a column of bycatch.variances.
    variance,  -- Its variance; NULL if not known.
    variance / nullif(sum(variance) OVER (PARTITION BY species, year), 0) AS share  -- Its share of bycatch_se_full squared.
FROM parts
