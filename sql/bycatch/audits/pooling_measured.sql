-- Warning: years are pooled, but the tows do not show how years differ. The intervals leave out
-- the error of pooling.
-- Needs: bycatch.pooling
SELECT
    species,
    year
FROM bycatch.variances
WHERE pooling IS NULL
