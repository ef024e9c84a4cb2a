-- Warning: the assessment was told to take biology from an analysis that is not built, and uses
-- the values in the settings. Load the growth or tagging data.
SELECT biology.parameter
FROM assessment.biology AS biology
CROSS JOIN settings.assessment AS chosen
WHERE
    biology.source = 'settings' AND (
        (biology.parameter = 'linf' AND len(chosen.growth_series) > 0)
        OR (biology.parameter = 'natural_mortality' AND chosen.mortality_from_tagging)
    )
