-- The choices behind the estimates.
-- Public: settings and column names.
SELECT
    options.pool_years,
    options.impute,
    options.min_tows,
    options.effort_unit,
    options.cross_check_rate,
    (
        SELECT string_agg(replace(columns.column_name, '_', ' '), ' / ' ORDER BY columns.position)
        FROM bycatch.stratum_columns AS columns
    ) AS strata,
    (SELECT max(tows.clustered_by) <> 'tow' FROM bycatch.tows AS tows) AS has_clusters
FROM bycatch.options AS options
