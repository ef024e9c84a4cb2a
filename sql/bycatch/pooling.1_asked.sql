-- Exists where the years may be pooled: here because bycatch.pool_years is set.
-- Grain: one row.
-- Needs setting: bycatch.pool_years
-- Stored as: view
SELECT pool_years FROM bycatch.options
