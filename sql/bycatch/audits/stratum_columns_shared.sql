-- Error: a column named in bycatch.strata is missing or blank in sampled_tows or in fleet_effort.
-- Add it to both, or take it out of the setting.
SELECT column_name
FROM bycatch.stratum_columns
WHERE NOT is_shared
