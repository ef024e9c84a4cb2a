-- Warning: no stratum has the reference gear, so no cell is imputed from it. Check
-- bycatch.strata, bycatch.gear_column and bycatch.reference_gear.
SELECT chosen.reference_gear
FROM settings.bycatch AS chosen
CROSS JOIN bycatch.options AS options
WHERE
    options.impute AND NOT EXISTS (
        SELECT 1 FROM bycatch.blocks AS blocks
        WHERE blocks.is_reference AND blocks.gear IS NOT NULL
    )
