-- Bycatch by species and year.
-- Cells: species, year
-- Labels: unit, unit_in_prose, panel, is_shrimp
-- Contributors: vessels, fleet_vessels
-- Quantity: bycatch
SELECT
    totals.species,
    totals.year,
    coalesce(totals.unit, 'as recorded') AS unit,
    CASE totals.unit
        WHEN 'number' THEN 'individuals'
        ELSE coalesce(totals.unit, 'in the recorded unit')
    END AS unit_in_prose,
    CASE
        WHEN known.common_name IS NOT NULL THEN upper(known.common_name[1]) || known.common_name[2:]
        WHEN regexp_full_match(totals.species, '[a-z]+(_[a-z]+)+')
            THEN upper(totals.species[1]) || replace(totals.species[2:], '_', ' ')
        ELSE totals.species
    END || coalesce(' (' || totals.unit || ')', '') AS panel,
    coalesce(known.is_penaeid, FALSE) AS is_shrimp,
    totals.bycatch,
    totals.bycatch_se,
    totals.bycatch_se_clustered,
    totals.bycatch_se_full,
    totals.lower_95,
    totals.upper_95,
    totals.bycatch_calibrated,
    totals.bycatch_calibrated_se,
    totals.n_single_tow_strata,
    totals.n_vessels AS vessels,
    totals.n_fleet_vessels AS fleet_vessels
FROM bycatch.totals AS totals
LEFT JOIN reference.species AS known ON totals.species = known.species
WHERE totals.year <= getvariable('report_year')
ORDER BY totals.species, totals.year
