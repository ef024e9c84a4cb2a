-- How closely each source is fitted.
-- Public: results of a model of the whole stock.
SELECT
    fleet,
    data,
    n_months,
    mean_residual,
    rms_residual
FROM assessment.goodness_of_fit
ORDER BY data, fleet
