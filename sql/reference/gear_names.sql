-- Gear as people write it. A name has the type of the first pattern that it matches, in lower case.
-- Grain: one row per position.
SELECT
    position,  -- Order in which the patterns are tried.
    pattern,  -- Regular expression.
    gear_type,  -- Kind of gear: otter_trawl, skimmer, butterfly, roller_frame or other.
    'shrimpdb.' AS source  -- Where the pattern comes from.
FROM (
    VALUES
    (1, 'skim', 'skimmer'),
    (2, 'butterfly|wing.?net', 'butterfly'),
    (3, 'roller|frame', 'roller_frame'),
    (4, 'beam|mid.?water|cast|push|chop.?stick|seine|gill|trap|\bpots?\b|dredge|line', 'other'),
    (5, 'otter|^(ot|otb|trawls?)$|(shrimp|bottom).?trawl|trawls?\W+shrimp', 'otter_trawl'),
    (6, '^other', 'other')
) AS patterns (position, pattern, gear_type)
