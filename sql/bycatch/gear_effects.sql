-- Predicted catch of each gear: occurrence times catch when present. Loaded effects win.
-- Grain: one row per species and gear of the strata.
-- Method: Smith et al. (2023) Tables 6.2 and 7.1. A catch per net is raised to the whole tow.
-- Optional: input.gear_effects
WITH gears AS (
    SELECT DISTINCT
        gear,
        is_reference
    FROM bycatch.blocks
    WHERE gear IS NOT NULL
),

effects AS (
    SELECT
        species,
        gear,
        'fitted' AS origin,
        n_occurrence,
        n_positive,
        p_occurrence,
        p_se,
        catch_when_present,
        catch_when_present_se,
        reference_catch,
        note
    FROM bycatch.fitted_effects
    UNION ALL BY NAME
    SELECT
        species,
        gear,
        'loaded' AS origin,
        p_occurrence,
        p_se,
        catch_when_present * coalesce(nets, 1) AS catch_when_present,
        catch_when_present_se * coalesce(nets, 1) AS catch_when_present_se,
        pow(p_se / nullif(p_occurrence, 0), 2)
        + pow(catch_when_present_se / nullif(catch_when_present, 0), 2) AS log_variance
    FROM input.gear_effects
)

SELECT
    listed.species,
    gears.gear,
    gears.is_reference,
    effects.origin,  -- Where the effect comes from: fitted or loaded.
    effects.n_occurrence,
    effects.n_positive,
    effects.p_occurrence,
    effects.p_se,
    effects.catch_when_present,  -- Catch of a whole tow that catches the species.
    effects.catch_when_present_se,
    nullif(effects.p_occurrence * effects.catch_when_present, 0) AS predicted_catch,  -- Their product.
    coalesce(effects.reference_catch, max(predicted_catch) FILTER (gears.is_reference) OVER (PARTITION BY listed.species)) AS reference_catch,  -- Predicted catch of the reference gear in the same blocks.
    effects.log_variance,  -- Variance of its log, for a loaded effect.
    CASE
        WHEN effects.origin IS NOT NULL THEN effects.note
        ELSE 'no loaded effect, and no block where it and a second gear can be compared'
    END AS note
FROM bycatch.species AS listed
CROSS JOIN gears
CROSS JOIN bycatch.options AS options
LEFT JOIN effects ON listed.species = effects.species AND lower(gears.gear) = lower(effects.gear)
WHERE options.impute
