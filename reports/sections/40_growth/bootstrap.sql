-- The bootstrap of the central locations.
-- Public: research samples of lengths.
-- Needs: growth.bootstrap
SELECT
    concat_ws(' ', series, cohort) AS name,
    parameter,
    estimate,
    mean,
    sd,
    lower_95,
    upper_95,
    n_replicates,
    parameter IN ('linf', 'k') AS is_shown,
    CASE parameter
        WHEN 'linf' THEN 'L∞ (mm)'
        WHEN 'k' THEN 'K (per year)'
        WHEN 'c' THEN 'C'
        ELSE parameter || ' (years)'
    END AS heading
FROM growth.bootstrap
ORDER BY series, cohort, list_position(['linf', 'k', 't0', 'c', 'ts'], parameter)
