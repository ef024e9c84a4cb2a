-- Fishing power: how many times as much the reference gear catches as each gear, tow for tow.
-- Grain: one row per species and gear.
-- Method: Smith et al. (2023) eq. 6.1, on whole tows. A borrowed tow's effort is multiplied by it.
SELECT
    effects.species,
    effects.gear,
    if(effects.is_reference, effects.predicted_catch, effects.reference_catch) / effects.predicted_catch AS factor,  -- Predicted catch of the reference gear over this gear's; NULL with no usable fit.
    factor * sqrt(covariance.log_covariance) AS factor_se,  -- Its standard error, with trips as the units.
    factor * own_class.nets / reference_class.nets AS factor_per_net,  -- The factor net for net, as the paper prints it. Never applied.
    effects.is_reference,
    CASE
        WHEN lender.gear IS NULL THEN 'no stratum has the reference gear'
        ELSE coalesce(effects.note, lender.note)
    END AS note
FROM bycatch.gear_effects AS effects
LEFT JOIN bycatch.gear_effects AS lender
    ON effects.species = lender.species AND lender.is_reference
LEFT JOIN bycatch.power_covariance AS covariance
    ON
        effects.species = covariance.species
        AND effects.gear = covariance.gear
        AND effects.gear = covariance.other_gear
LEFT JOIN reference.gear_classes AS own_class ON upper(effects.gear) = own_class.gear
LEFT JOIN reference.gear_classes AS reference_class ON upper(lender.gear) = reference_class.gear
ORDER BY effects.species, effects.gear
