-- Exists where the years may be pooled: here because there are raw observer tows.
-- Grain: one row.
-- Needs: input.observer_tows
-- Stored as: view
SELECT pool_years FROM bycatch.options
