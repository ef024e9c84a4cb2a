-- Bycatch of the federal and state fleets for an assessment: the estimate, and raises of it.
-- Grain: one row per species, year and scenario.
-- Method: Smith et al. (2023), section 7, who take the estimate as a lower bound.
-- Stored as: view
WITH raises AS (
    SELECT unnest(list_distinct(list_append(scenario_percents, 0))) AS raise_percent
    FROM settings.bycatch
),

listed AS (
    SELECT unnest(scenario_species) AS written FROM settings.bycatch
),

chosen AS (
    SELECT DISTINCT name_letters(coalesce(known.species, listed.written)) AS letters
    FROM listed
    LEFT JOIN reference.species_names AS known
        ON name_letters(listed.written) = name_letters(known.name)
)

SELECT
    totals.species,
    totals.year,
    CASE
        WHEN raises.raise_percent = 0 THEN 'base'
        ELSE format('{:+g}%', raises.raise_percent)
    END AS scenario,  -- Name: base, +10% and so on.
    raises.raise_percent,  -- Raise over the estimate, per cent.
    totals.unit,
    totals.bycatch * (1 + raises.raise_percent / 100) AS bycatch,  -- Bycatch of all fleets in the scenario.
    totals.bycatch_se_full * (1 + raises.raise_percent / 100) AS bycatch_se_full,
    totals.bycatch_se_full / nullif(totals.bycatch, 0) AS cv,  -- Full standard error over the estimate.
    sqrt(ln(1 + cv * cv)) AS log_se  -- Standard error of the log, as Stock Synthesis takes it.
FROM bycatch.totals AS totals
CROSS JOIN raises
INNER JOIN chosen ON name_letters(totals.species) = chosen.letters
ORDER BY totals.species, raises.raise_percent, totals.year
