-- The edges between the eleven count categories of the assessment.
-- Grain: one row per edge.
SELECT
    unnest([15, 20, 25, 30, 40, 50, 67, 80, 100, 115])::DOUBLE AS edge,  -- Tails per pound.
    'Hart (2012)' AS source  -- Where the value comes from.
