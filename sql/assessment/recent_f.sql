-- The season of fishing in the last years of the model.
-- Grain: one row per month.
WITH recent AS (
    SELECT
        fitted.month,
        fitted.f_apical
    FROM assessment.monthly_estimates AS fitted
    CROSS JOIN settings.reference_points AS chosen
    QUALIFY
        row_number() OVER (PARTITION BY fitted.month ORDER BY fitted.year DESC)
        <= chosen.recent_years
)

SELECT
    recent.month,
    avg(f_apical) AS f_apical,  -- Mean F of a fully selected length in this month, per month.
    -- With no recent fishing, no month is favoured.
    coalesce(avg(recent.f_apical) / nullif(avg(avg(recent.f_apical)) OVER (), 0), 1) AS relative_f  -- The same over the mean of the 12 months.
FROM recent
GROUP BY recent.month
