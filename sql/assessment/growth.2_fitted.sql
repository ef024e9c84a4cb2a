-- The stock's growth curve, from the growth analysis.
-- Grain: one row.
-- Method: the mean of the named series' plain curves; k goes from per year to per month.
-- Needs setting: assessment.growth_series
WITH by_series AS (
    SELECT
        avg(fits.linf) * any_value(chosen.growth_length_factor) AS linf,
        avg(fits.k) / 12 AS k
    FROM settings.assessment AS chosen
    CROSS JOIN unnest(chosen.growth_series) AS named (series)
    LEFT JOIN growth.fits AS fits
        ON
            lower(named.series) = lower(fits.series)
            AND fits.curve = 'plain' AND fits.is_chosen AND fits.caution IS NULL
    GROUP BY named.series
)

SELECT
    if(count(linf) = count(*), avg(linf), NULL) AS linf,  -- Asymptotic length, mm; NULL if a named series has no sound plain curve.
    if(count(k) = count(*), avg(k), NULL) AS k,  -- Growth rate per month.
    'growth.fits' AS source  -- Where the values come from.
FROM by_series
