-- Covariance of the log fishing powers, which all share the error of the reference gear.
-- Grain: one row per species and ordered pair of gears.
-- Method: from the fit; loaded effects count as independent of each other.
SELECT
    species,
    gear,
    other_gear,
    log_covariance  -- Covariance of the two log factors; NULL if a loaded effect has no standard error.
FROM bycatch.fitted_covariance
UNION ALL
SELECT
    here.species,
    here.gear,
    there.gear AS other_gear,
    CASE
        WHEN here.is_reference OR there.is_reference THEN 0
        WHEN here.gear = there.gear THEN lender.log_variance + here.log_variance
        ELSE lender.log_variance
    END AS log_covariance
FROM bycatch.gear_effects AS here
INNER JOIN bycatch.gear_effects AS there
    ON here.species = there.species AND here.origin = there.origin
INNER JOIN bycatch.gear_effects AS lender
    ON here.species = lender.species AND here.origin = lender.origin
WHERE here.origin = 'loaded' AND lender.is_reference
