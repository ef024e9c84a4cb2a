-- Matched trips in classes of the difference between tracked and observed hours.
-- Cells: position, difference
-- Contributors: vessels
-- Quantity: checked_trips
-- Amount: n_trips
-- Needs: effort.trip_check
WITH classes (position, difference, above, up_to) AS (
    VALUES
    (1, 'below −50', -2, -0.5),
    (2, '−50 to −10', -0.5, -0.1),
    (3, '−10 to −3', -0.1, -0.03),
    (4, '−3 to 3', -0.03, 0.03),
    (5, '3 to 10', 0.03, 0.1),
    (6, 'above 10', 0.1, 1e99)
)

SELECT
    classes.position,
    classes.difference,
    count(*) AS n_trips,
    list(DISTINCT trips.vessel_id) AS vessels
FROM effort.trip_check AS trips
INNER JOIN
    classes
    ON trips.relative_difference > classes.above AND trips.relative_difference <= classes.up_to
GROUP BY classes.position, classes.difference
ORDER BY classes.position
