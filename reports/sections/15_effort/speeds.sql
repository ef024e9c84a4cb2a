-- Share of the sampled time at each speed. Time at rest is in the total but has no row, so a
-- withheld share cannot be had by subtraction.
-- Cells: knots
-- Contributors: vessels
WITH binned AS (
    SELECT
        vessel_number,
        -- The stored speeds are multiples of 0.05, so each class takes five of them.
        round(knots * 4) / 4 AS knots,
        100 * hours / sum(hours) OVER () AS percent_of_time
    FROM effort.speed_histogram
)

SELECT
    knots,
    sum(percent_of_time) AS percent_of_time,
    count(DISTINCT vessel_number) AS vessels
FROM binned
WHERE knots BETWEEN 0.5 AND 12
GROUP BY knots
ORDER BY knots
