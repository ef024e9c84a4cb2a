-- Warning: in some years more effort was observed than the whole fleet made. Check that
-- sampled_tows and fleet_effort use the same unit (a day fished is 24 hours).
SELECT
    year,
    sum(observed_effort) AS observed_effort,
    sum(fleet_effort) AS fleet_effort
FROM bycatch.cells
GROUP BY year
HAVING sum(observed_effort) > sum(fleet_effort) * (1 + 1e-9)
