-- Each month's recruits against its spawners, with the seasonal cycle divided out.
-- Public: results of a model of the whole stock.
SELECT
    make_date(monthly.year, monthly.month, 15) AS date,
    monthly.spawning_biomass_t,
    fitted.curve_recruits,
    monthly.recruits / exp(cycles.value) AS recruits,
    deviations.value AS deviation
FROM assessment.monthly AS monthly
INNER JOIN assessment.monthly_estimates AS fitted
    ON monthly.year = fitted.year AND monthly.month = fitted.month
INNER JOIN
    assessment.parameters AS cycles
    ON cycles.parameter = format('cycle_{:02d}', monthly.month)
INNER JOIN assessment.parameters AS deviations
    ON
        deviations.parameter = 'recruitment_deviation'
        AND monthly.year = deviations.year AND monthly.month = deviations.month
WHERE monthly.year <= getvariable('report_year')
ORDER BY date
