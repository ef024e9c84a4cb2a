-- Where the restarts ended.
-- Public: results of a model of the whole stock.
-- Needs: assessment.jitter
SELECT
    count(*) AS n_runs,
    count(*) FILTER (outcome = 'same') AS same,
    count(*) FILTER (outcome = 'better') AS better,
    count(*) FILTER (outcome = 'worse') AS worse,
    count(*) FILTER (outcome = 'not converged') AS failed
FROM assessment.jitter
