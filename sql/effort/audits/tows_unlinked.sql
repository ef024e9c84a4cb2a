-- Warning: over 10% of the tracked hours have no trip ticket, and are not scaled to the fleet.
-- Check that pings and tickets cover the same years and write vessel ids alike, leading zeros too.
SELECT
    rule,
    hours
FROM effort.link_attrition
QUALIFY rule = 'no_ticket' AND hours > 0.1 * sum(hours) OVER ()
