-- The stock's natural mortality, from the settings.
-- Grain: one row.
-- Needs setting: assessment.natural_mortality
SELECT
    natural_mortality,  -- Per month.
    'settings' AS source  -- Where the value comes from.
FROM settings.assessment
