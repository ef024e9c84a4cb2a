-- Mohn's rho.
-- Public: results of a model of the whole stock.
-- Needs: assessment.mohns_rho
SELECT
    quantity,
    rho,
    n_runs
FROM assessment.mohns_rho
