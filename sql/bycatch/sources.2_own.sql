-- The strata whose tows make each catch rate. Nothing is imputed, so each has its own alone.
-- Grain: one row per species, period, stratum and source stratum.
-- Stored as: view
SELECT
    species,
    period,
    stratum_key,
    stratum_key AS source_key,  -- Stratum that the tows come from.
    'own' AS kind,  -- Why they are used: own, season (pooled) or gear (imputed).
    cast(1 AS DOUBLE) AS effort_factor,  -- Multiplier of the source's effort: the fishing power.
    n_trips  -- Distinct trips in all the sources of the rate.
FROM bycatch.samples
