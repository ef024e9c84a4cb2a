-- The stock's growth curve, from the settings.
-- Grain: one row.
-- Needs setting: assessment.linf, assessment.k
SELECT
    linf,  -- Asymptotic length, mm.
    k,  -- Growth rate per month.
    'settings' AS source  -- Where the values come from.
FROM settings.assessment
