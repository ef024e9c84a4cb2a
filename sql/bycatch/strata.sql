-- Bycatch in each stratum: the observed catch rate times the fleet's effort.
-- Grain: one row per species, year and stratum.
-- Method: Smith et al. (2023) eqs. 2.4 and 2.5.
-- Other columns: Stratum level.
SELECT
    rates.species,
    cells.year,
    {% for column in names('bycatch.stratum_columns') %}
        keys.{{ column }},
    {% endfor %}
    rates.n_tows,
    rates.cpue,
    rates.cpue_se,
    cells.fleet_effort,
    rates.cpue * cells.fleet_effort AS bycatch,  -- Catch of the whole fleet; NULL if unsampled.
    rates.cpue_se * cells.fleet_effort AS bycatch_se,  -- Standard error by the paper's formula; NULL for a single tow.
    rates.cpue_se_clustered * cells.fleet_effort AS bycatch_se_clustered,  -- Standard error with trips as the units; NULL for a single trip.
    CASE
        WHEN rates.cpue IS NULL THEN 'unsampled'
        WHEN rates.is_imputed THEN 'imputed'
        WHEN rates.n_borrowed_tows > 0 OR cells.has_other_years THEN 'pooled'
        ELSE 'sampled'
    END AS basis,  -- Source of the rate: sampled (this year's own tows alone), pooled (other years or seasons too), imputed (the reference gear's too) or unsampled.
    listed.unit AS catch_unit,
    coalesce(cells.fleet_effort > 0, FALSE) AND rates.n_tows < options.min_tows AS is_sparse,  -- True with fleet effort and fewer than bycatch.min_tows tows of its own.
    cells.n_tows_in_year,
    rates.n_borrowed_tows,
    rates.n_trips,
    nullif(len(rates.vessel_ids), 0) AS n_vessels,  -- Distinct observed vessels behind the rate; NULL if none is known.
    cells.n_fleet_vessels,
    cells.fleet_effort_se,
    cells.stratum_key
FROM bycatch.cells AS cells
INNER JOIN bycatch.rates AS rates
    ON cells.period = rates.period AND cells.stratum_key = rates.stratum_key
INNER JOIN bycatch.stratum_keys AS keys ON cells.stratum_key = keys.stratum_key
INNER JOIN bycatch.species AS listed ON rates.species = listed.species
CROSS JOIN bycatch.options AS options
ORDER BY rates.species, cells.year, cells.stratum_key
