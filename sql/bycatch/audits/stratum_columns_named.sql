-- Error: a stratum column has the name of a result column. Rename it in both files or in their
-- mappings, or leave it out with bycatch.strata.
SELECT column_name
FROM bycatch.stratum_columns
WHERE lower(column_name) IN (
    'basis', 'bycatch', 'bycatch_se', 'bycatch_se_clustered', 'catch_unit', 'cpue', 'cpue_se',
    'fleet_effort', 'fleet_effort_se', 'is_sparse', 'n_borrowed_tows', 'n_fleet_vessels', 'n_tows',
    'n_tows_in_year', 'n_trips', 'n_vessels', 'species', 'stratum_key', 'stratum_label',
    'stratum_levels'
)
