-- Observed trips by the outcome of matching.
-- Public: counts of records, with no catch, effort or position.
-- Needs: matching.summary
SELECT
    status,
    reason,
    n_trips,
    share
FROM matching.summary
