-- What can happen to a landing record. L and U are its lower and upper count limits.
-- Grain: one row per rule.
SELECT
    rules.position,  -- Order in which the rules are applied.
    rules.rule,  -- Name of the rule, led by its number if it is one of the paper's nine.
    rules.outcome,  -- kept, edited or excluded.
    rules.description,  -- What the rule does.
    if(rules.origin = 'paper', 'Caillouet, Hart and Nance (2011)', rules.origin)
        AS source  -- Where the rule comes from.
FROM (
    VALUES
    (1, 'outside_zones', 'excluded', 'Outside the zones of the species', 'paper'),
    (2, 'no_pounds', 'excluded', 'Pounds are blank', 'shrimpdb'),
    (3, 'unreadable_category', 'excluded', 'Category cannot be read with certainty', 'shrimpdb'),
    (4, '1_unknown_size', 'excluded', 'Coded as unknown size', 'paper'),
    (5, '2_blank_limit', 'excluded', 'L or U is blank', 'paper'),
    (6, '3_limits_swapped', 'edited', 'L is above U: swapped', 'paper'),
    (7, '4_both_zero', 'excluded', 'L and U are both 0', 'paper'),
    (8, '5_both_too_low', 'edited', 'U is under the lowest credible count: both raised', 'paper'),
    (9, '6_lower_too_low', 'edited', 'L is under the lowest credible count: raised', 'paper'),
    (10, '7_both_too_high', 'excluded', 'L is over the highest credible count', 'paper'),
    (11, '8_upper_too_high', 'edited', 'U is over the highest credible count: lowered', 'paper'),
    (12, '9_unchanged', 'kept', 'Kept as it stands', 'paper'),
    (13, 'outlier', 'excluded', 'Category is an outlier in its year', 'paper')
) AS rules (position, rule, outcome, description, origin)
