-- Every reader knows that a fleet's proportions add up to 1, so one cannot be withheld alone.
-- Cells: fleet
-- Contributors: vessels
-- Exempt: is_known
-- Quantity: size_share
SELECT
    fleet,
    1 AS observed,
    TRUE AS is_known,
    NULL AS vessels
FROM assessment.fleets
