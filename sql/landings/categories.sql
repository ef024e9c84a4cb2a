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

-- Limits in numbers win over the text, unless they are blank or a code such as 0-0. Even then, the
-- text can say that the size is unknown or that an end is open.
described AS (
    SELECT
        written.*,
        coalesce(
            written.count_min >= 0 AND written.count_max >= 0
            AND written.count_min + written.count_max > 0,
            FALSE
        ) AS has_limits,
        coalesce(texts.form IN ('below', 'up_to', 'above', 'from'), FALSE) AS is_open_ended,
        CASE WHEN NOT has_limits OR texts.form = 'unknown' THEN texts.form END AS form_used,
        tail_count(texts.count_min, written.category_factor) AS text_min,
        tail_count(texts.count_max, written.category_factor) AS text_max
    FROM written
    LEFT JOIN landings.category_texts AS texts ON written.count_category = texts.count_category
),

sourced AS (
    SELECT
        described.*,
        stock.min_count,
        stock.max_count,
        CASE
            WHEN described.form_used IS NULL THEN described.count_min
            WHEN described.is_open_ended
                THEN coalesce(described.text_min, least(stock.min_count, described.text_max))
            ELSE described.text_min
        END AS first_limit,
        CASE
            WHEN described.form_used IS NULL THEN described.count_max
            WHEN described.is_open_ended
                THEN coalesce(described.text_max, greatest(stock.max_count, described.text_min))
            ELSE described.text_max
        END AS second_limit,
        least(first_limit, second_limit) AS low,
        greatest(first_limit, second_limit) AS high,
        -- A code is known as the dealer wrote it, before a count of whole shrimp became tails.
        printf(
            '%g-%g',
            tail_count(first_limit, 1 / described.category_factor),
            tail_count(second_limit, 1 / described.category_factor)
        ) AS code
    FROM described
    INNER JOIN landings.species AS stock ON described.species = stock.species
),

ruled AS (
    SELECT
        *,
        CASE
            WHEN form_used = 'unreadable' THEN 'unreadable_category'
            -- A negative count can only be a code.
            WHEN
                form_used = 'unknown' OR low < 0
                OR code IN (SELECT unnest(chosen.unknown_sizes) FROM settings.landings AS chosen)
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
    form_used AS form,  -- How the text was read, where it was used: see landings.category_texts.
    coalesce(exclusion, edit) AS rule,  -- Key into reference.landings_rules.
    CASE
        WHEN exclusion IS NULL THEN greatest(low, min_count)
    END AS lower_limit,  -- Fewest tails per pound, after editing; NULL if excluded.
    CASE
        WHEN exclusion IS NULL THEN least(greatest(high, min_count), max_count)
    END AS upper_limit,  -- Most tails per pound, after editing; NULL if excluded.
    is_open_ended  -- Written as text with an open end, so that it is never an outlier.
FROM ruled
