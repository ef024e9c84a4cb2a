-- Whether the fit converged, its span and its thresholds.
-- Public: results of a model of the whole stock.
SELECT
    fit.converged,
    fit.reason,
    fit.n_parameters,
    fit.max_gradient,
    fit.on_bound,
    fit.negative_log_likelihood,
    fit.unfished_spawning_biomass_t,
    thresholds.mfmt,
    thresholds.mfmt_source,
    thresholds.msst_t,
    thresholds.msst_source,
    thresholds.f_measure,
    CASE thresholds.f_measure
        WHEN 'f_weighted_max' THEN 'highest monthly numbers-weighted F'
        WHEN 'f_weighted' THEN 'mean numbers-weighted F'
        ELSE 'mean F of fully selected shrimp'
    END AS f_name,
    -- Loaded inputs name no species, so the default one is not assumed for them.
    (
        SELECT given.value ->> '$' FROM meta.settings AS given
        WHERE
            given.name = 'assessment.species' AND (
                given.origin <> 'default'
                OR EXISTS (
                    SELECT 1 FROM assessment.contributors AS behind
                    WHERE behind.data = 'catch'
                )
            )
    ) AS species,
    (SELECT count(*) FROM assessment.months) AS n_months,
    (SELECT min(months.year) FROM assessment.months AS months) AS first_year,
    (SELECT max(months.year) FROM assessment.months AS months) AS last_year
FROM assessment.fit AS fit
CROSS JOIN assessment.reference_points AS thresholds
