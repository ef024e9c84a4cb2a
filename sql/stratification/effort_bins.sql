-- Mean shrimp catch per net by length of tow, from which the catch-effort curve takes its shape.
-- Grain: one row per from_hours.
-- Method: from the shortest tows up, a bin widens a step at a time until it has enough tows. Too
-- few left over at the end join the last bin.
WITH RECURSIVE stepped AS (
    SELECT
        tows.vessel_id,
        tows.hours,
        tows.shrimp_kg_per_net,
        floor(tows.hours / chosen.bin_hours + 1e-9) AS step
    FROM stratification.curve_tows AS tows
    CROSS JOIN settings.stratification AS chosen
),

steps AS (
    SELECT
        step,
        sum(count(*)) OVER (ORDER BY step) - count(*) AS n_below,
        sum(count(*)) OVER (ORDER BY step DESC) AS n_from_here
    FROM stepped
    GROUP BY step
),

starts AS (
    SELECT
        step,
        n_below
    FROM steps
    WHERE n_below = 0
    UNION ALL
    SELECT
        min(steps.step) AS step,
        min(steps.n_below) AS n_below
    FROM starts
    CROSS JOIN settings.stratification AS chosen
    INNER JOIN steps ON steps.n_below >= starts.n_below + chosen.bin_tows
    WHERE steps.n_from_here >= chosen.bin_tows
    GROUP BY starts.step
)

SELECT
    starts.step * chosen.bin_hours AS from_hours,  -- Lower edge of the bin, included.
    lead(from_hours) OVER (ORDER BY starts.step) AS to_hours,  -- Upper edge, not included; NULL for the last bin.
    count(*) AS n_tows,  -- Tows.
    count(DISTINCT stepped.vessel_id) AS n_vessels,  -- Vessels that made them.
    avg(stepped.hours) AS mean_hours,  -- Mean hours towed.
    avg(stepped.shrimp_kg_per_net) AS kg_per_net,  -- Mean whole weight of shrimp per net.
    stddev_samp(stepped.shrimp_kg_per_net) / sqrt(count(*)) AS kg_per_net_se  -- Its standard error.
FROM stepped
ASOF INNER JOIN starts ON stepped.step >= starts.step
CROSS JOIN settings.stratification AS chosen
GROUP BY starts.step, chosen.bin_hours
