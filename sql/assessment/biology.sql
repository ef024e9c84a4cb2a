-- The life-history values that the assessment is given.
-- Grain: one row per parameter.
-- Needs: ready.assessment_catch
-- Needs setting: assessment.length_at_age_1, assessment.cv_young, assessment.cv_old
-- Needs setting: assessment.weight_a, assessment.weight_b
-- Needs setting: assessment.maturity_l50, assessment.maturity_slope
SELECT
    given.parameter,  -- Name of the parameter.
    given.value,  -- Its value, or its starting value if it is estimated.
    given.unit,  -- Unit of the value.
    given.source  -- settings, growth.fits or tagging.estimates.
FROM settings.assessment AS chosen
CROSS JOIN assessment.growth AS growth
CROSS JOIN assessment.mortality AS mortality
CROSS JOIN LATERAL (
    VALUES
    ('natural_mortality', mortality.natural_mortality, 'per month', mortality.source),
    ('length_at_age_1', chosen.length_at_age_1, 'mm', 'settings'),
    (
        'linf', coalesce(chosen.linf, growth.linf), 'mm',
        if(chosen.linf > 0, 'settings', growth.source)
    ),
    ('k', coalesce(chosen.k, growth.k), 'per month', if(chosen.k > 0, 'settings', growth.source)),
    ('cv_young', chosen.cv_young, 'proportion', 'settings'),
    ('cv_old', chosen.cv_old, 'proportion', 'settings'),
    ('weight_a', chosen.weight_a, 'kg of tails at 1 mm', 'settings'),
    ('weight_b', chosen.weight_b, 'power', 'settings'),
    ('maturity_l50', chosen.maturity_l50, 'mm', 'settings'),
    ('maturity_slope', chosen.maturity_slope, 'per mm', 'settings')
) AS given (parameter, value, unit, source)
