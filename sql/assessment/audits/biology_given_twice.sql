-- Warning: the assessment uses the linf, k or natural_mortality of the settings, though
-- it was also told to take them from the growth or tagging results. Remove one or the other.
SELECT biology.parameter
FROM assessment.biology AS biology
CROSS JOIN settings.assessment AS chosen
WHERE
    biology.source = 'settings' AND (
        (biology.parameter IN ('linf', 'k') AND len(chosen.growth_series) > 0)
        OR (biology.parameter = 'natural_mortality' AND chosen.mortality_from_tagging)
    )
