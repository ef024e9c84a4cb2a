-- Warning: over 10% of the tracked hours are in runs of over 12 hours, whose haul-backs were not
-- seen. Each takes the zone and depth of its midpoint, and its hours include the hauling.
SELECT sum(hours) FILTER (WHERE hours > 12) / sum(hours) AS share_of_hours
FROM effort.tows
HAVING sum(hours) FILTER (WHERE hours > 12) > 0.1 * sum(hours)
