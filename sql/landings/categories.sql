-- Each count category after the nine filter and edit rules.
-- Grain: one row per species and category as written.
-- Method: Caillouet et al. (2011), step 1. A category meets every rule, and takes the name of the
-- one that excludes it, or else of the first that edits it: 15-5 becomes 9-15 under rule 3.
WITH written AS (
    SELECT DISTINCT
        species,
        count_min,
        count_max,
        count_category,
        category_factor
    FROM landings.totals
),

-- The text is read only where the two limits are not both given.
sourced AS (
    SELECT
        written.*,
        stock.min_count,
        stock.max_count,
        texts.form,
        coalesce(texts.form IN ('below', 'up_to', 'above', 'from'), FALSE) AS is_open_ended,
        texts.count_min * written.category_factor AS text_min,
        texts.count_max * written.category_factor AS text_max,
        CASE
            WHEN texts.form IS NULL THEN written.count_min
            WHEN is_open_ended THEN coalesce(text_min, least(stock.min_count, text_max))
            ELSE text_min
        END AS first_limit,
        CASE
            WHEN texts.form IS NULL THEN written.count_max
            WHEN is_open_ended THEN coalesce(text_max, greatest(stock.max_count, text_min))
            ELSE text_max
        END AS second_limit,
        least(first_limit, second_limit) AS low,
        greatest(first_limit, second_limit) AS high
    FROM written
    INNER JOIN landings.species AS stock ON written.species = stock.species
    LEFT JOIN landings.category_texts AS texts
        ON
            written.count_category = texts.count_category
            AND (written.count_min IS NULL OR written.count_max IS NULL)
),

ruled AS (
    SELECT
        *,
        CASE
            WHEN form = 'unreadable' THEN 'unreadable_category'
            -- A negative count can only be a code.
            WHEN
                form = 'unknown' OR low < 0
                OR printf('%g-%g', first_limit, second_limit)
                IN (SELECT unnest(chosen.unknown_sizes) FROM settings.landings AS chosen)
                THEN '1_unknown_size'
            WHEN first_limit IS NULL OR second_limit IS NULL THEN '2_blank_limit'
            WHEN high = 0 THEN '4_both_zero'
            WHEN low > max_count THEN '7_both_too_high'
        END AS exclusion,
        CASE
            WHEN first_limit > second_limit THEN '3_limits_swapped'
            WHEN high < min_count THEN '5_both_too_low'
            WHEN low < min_count THEN '6_lower_too_low'
            WHEN high > max_count THEN '8_upper_too_high'
            ELSE '9_unchanged'
        END AS edit
    FROM sourced
)

SELECT
    species,
    count_min,
    count_max,
    count_category,
    category_factor,
    form,  -- How the text was read, where it was used: see landings.category_texts.
    coalesce(exclusion, edit) AS rule,  -- Key into reference.landings_rules.
    CASE
        WHEN exclusion IS NULL THEN greatest(low, min_count)
    END AS lower_limit,  -- Fewest tails per pound, after editing; NULL if excluded.
    CASE
        WHEN exclusion IS NULL THEN least(greatest(high, min_count), max_count)
    END AS upper_limit,  -- Most tails per pound, after editing; NULL if excluded.
    is_open_ended  -- Written as text with an open end, which took the credible limit.
FROM ruled
