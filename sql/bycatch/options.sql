-- The choices in force: the settings, with the defaults that depend on the source filled in.
-- Grain: one row.
-- Method: raw Gulf sources take the paper's defaults; loaded tables are neither pooled nor imputed.
-- Optional: input.sampled_tows, input.fleet_effort, input.observer_tows, input.trip_tickets
-- Needs: ready.sampled_tows, ready.sampled_catch, ready.fleet_effort
WITH sources AS (
    SELECT
        NOT EXISTS (SELECT 1 FROM input.sampled_tows)
        AND EXISTS (SELECT 1 FROM input.observer_tows) AS tows_are_raw,
        NOT EXISTS (SELECT 1 FROM input.fleet_effort)
        AND EXISTS (SELECT 1 FROM input.trip_tickets) AS effort_is_raw
)

SELECT
    sources.tows_are_raw,  -- True if the tows come from the raw observer tables.
    sources.effort_is_raw,  -- True if the fleet effort comes from the pings.
    coalesce(chosen.pool_years, sources.tows_are_raw) AS pool_years,  -- Whether years are pooled.
    coalesce(chosen.impute, sources.tows_are_raw) AS impute,  -- Whether sparse cells borrow tows.
    chosen.min_tows,  -- A cell with fewer tows is sparse.
    if(sources.tows_are_raw, 'hours', chosen.effort_unit) AS effort_unit,  -- Unit of effort.
    coalesce(chosen.cross_check_rate, if(sources.effort_is_raw, 'penaeid', 'target')) AS cross_check_rate  -- Catch rate of the cross-check: target or penaeid.
FROM settings.bycatch AS chosen
CROSS JOIN sources
