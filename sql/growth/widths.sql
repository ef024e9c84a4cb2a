-- The widths of range that are tried: the one in the settings, and the paper's five scenarios.
-- Grain: one row per width.
-- Method: Xu and Mohammed (1996), step 4.
WITH widths AS (
    SELECT
        0 AS position,
        'chosen' AS width,
        half_width_classes::INT AS beside_one
    FROM settings.growth
    UNION ALL
    VALUES (1, 'none', 0), (2, '1-2', 2), (3, '2-3', 3), (4, '3-4', 4), (5, 'widest', NULL)
)

SELECT
    position,  -- Order, from the narrowest scenario; 0 for the chosen width.
    width,  -- chosen, or the scenario: classes beyond each end of the mode.
    beside_one,  -- Classes on each side of a one-class mode; NULL to reach the breaks.
    if(beside_one = 0, 0, beside_one - 1) AS beside_several  -- The same for a mode of several classes.
FROM widths
