-- Exists where the models of fishing power are wanted: here because bycatch.impute is set.
-- Grain: one row.
-- Needs setting: bycatch.impute
-- Stored as: view
SELECT impute FROM bycatch.options
