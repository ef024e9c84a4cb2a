-- Fishing power. Empty, because nothing is imputed: see bycatch.impute.
-- Grain: one row per species and gear.
SELECT
    species,
    CAST(NULL AS VARCHAR) AS gear,  -- Gear.
    CAST(NULL AS DOUBLE) AS factor,  -- Predicted catch of the reference gear over this gear's.
    CAST(NULL AS DOUBLE) AS factor_se,  -- Its standard error.
    CAST(NULL AS DOUBLE) AS factor_per_net,  -- The factor net for net.
    CAST(NULL AS BOOLEAN) AS is_reference,  -- True for the gear that lends its tows.
    CAST(NULL AS VARCHAR) AS note  -- Why there is no estimate.
FROM bycatch.species
WHERE FALSE
