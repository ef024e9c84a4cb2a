-- Fishing power. Empty, because nothing is imputed: see bycatch.impute.
-- Grain: one row per species and gear.
SELECT
    species,
    cast(NULL AS VARCHAR) AS gear,  -- Gear.
    cast(NULL AS DOUBLE) AS factor,  -- Predicted catch of the reference gear over this gear's.
    cast(NULL AS DOUBLE) AS factor_se,  -- Its standard error.
    cast(NULL AS DOUBLE) AS factor_per_net,  -- The factor net for net.
    cast(NULL AS BOOLEAN) AS is_reference,  -- True for the gear that lends its tows.
    cast(NULL AS VARCHAR) AS note  -- Why there is no estimate.
FROM bycatch.species
WHERE FALSE
