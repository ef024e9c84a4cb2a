-- The category sums with the rule that decided each, outliers included.
-- Grain: that of landings.totals.
-- Stored as: view
SELECT
    edits.species,
    edits.biological_year,
    edits.month,
    edits.stat_zone,
    edits.in_zones,
    CASE
        WHEN pairs.is_outlier THEN 'outlier' ELSE edits.rule
    END AS rule,  -- Key into reference.landings_rules.
    edits.is_graded,
    edits.lower_limit,
    edits.upper_limit,
    pairs.residual_sds,
    pairs.width,
    edits.records,
    edits.trips,
    edits.pounds,
    edits.pounds_squared
FROM landings.edits AS edits
LEFT JOIN landings.limit_pairs AS pairs
    ON
        edits.species = pairs.species
        AND edits.biological_year = pairs.biological_year
        AND edits.lower_limit = pairs.lower_limit
        AND edits.upper_limit = pairs.upper_limit
        AND edits.is_open_ended = pairs.is_open_ended
        AND edits.is_graded
