-- Warning: an effect of gear could not be estimated. The reason is in
-- stratification.gear_effects.
SELECT
    effect,
    reason
FROM stratification.gear_effects
WHERE reason IS NOT NULL
