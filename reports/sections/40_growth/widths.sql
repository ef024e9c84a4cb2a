-- The curve under each width of the central range.
-- Public: research samples of lengths.
-- Needs: growth.width_scenarios
SELECT
    concat_ws(' ', series, cohort) AS name,
    width,
    linf,
    k,
    t0,
    c,
    ts,
    printf('%.1f, %.2f', linf, k) AS linf_and_k
FROM growth.width_scenarios
ORDER BY series, cohort, position
