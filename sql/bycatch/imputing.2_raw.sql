-- Exists where the models of fishing power are wanted: here because there are raw observer tows.
-- Grain: one row.
-- Needs: input.observer_tows
-- Stored as: view
SELECT impute FROM bycatch.options
