-- Warning: a landed shrimp is left out of the cross-check, because its sampled catch is missing,
-- is not in bycatch.species or is not a weight. The calibration is then missing, or rests on
-- the other shrimps alone.
SELECT DISTINCT landed.species
FROM bycatch.reported_landings AS landed
INNER JOIN reference.species AS known ON landed.species = known.species
WHERE
    known.is_penaeid
    AND landed.species NOT IN (SELECT efforts.species FROM bycatch.shrimp_effort AS efforts)
    AND (
        EXISTS (SELECT 1 FROM bycatch.shrimp_effort)
        OR landed.species IN (SELECT catches.species FROM ready.sampled_catch AS catches)
    )
