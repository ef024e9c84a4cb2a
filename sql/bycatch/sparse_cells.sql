-- How much of the fishery is in sparse cells.
-- Grain: one row per species.
-- Method: Smith et al. (2023), section 6. A cell counts once for each period in which it has effort.
-- Needs: bycatch.imputing
WITH cells AS (
    SELECT
        strata.species,
        bool_or(strata.is_sparse) AS is_sparse,
        bool_or(strata.basis = 'imputed') AS is_imputed,
        bool_or(strata.basis = 'unsampled') AS is_unsampled,
        sum(strata.fleet_effort) AS effort
    FROM bycatch.strata AS strata
    CROSS JOIN bycatch.options AS options
    WHERE strata.fleet_effort > 0
    GROUP BY strata.species, strata.stratum_key, if(options.pool_years, 0, strata.year)
)

SELECT
    species,
    count(*) AS n_cells,  -- Cells with fleet effort.
    count(*) FILTER (is_sparse) AS n_sparse,  -- Those with fewer than bycatch.min_tows tows.
    count(*) FILTER (is_imputed) AS n_imputed,  -- Those imputed from the reference gear.
    count(*) FILTER (is_unsampled) AS n_unsampled,  -- Those left with no rate.
    n_sparse / n_cells AS sparse_cell_share,  -- Share of the cells that is sparse.
    sum(if(is_sparse, effort, 0)) / sum(effort) AS sparse_effort_share  -- Share of the fleet effort in them.
FROM cells
GROUP BY species
