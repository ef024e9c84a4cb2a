-- Warning: fishing power could not be estimated for a gear with sparse cells. They keep their own
-- few tows, or stay unsampled. The reason is in bycatch.fishing_power.note.
SELECT DISTINCT
    power.species,
    power.gear,
    power.note
FROM bycatch.fishing_power AS power
INNER JOIN bycatch.blocks AS blocks ON power.gear = blocks.gear
INNER JOIN bycatch.strata AS strata
    ON power.species = strata.species AND blocks.stratum_key = strata.stratum_key
WHERE power.factor IS NULL AND strata.is_sparse AND NOT blocks.is_reference
