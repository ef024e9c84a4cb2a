-- The sizes named in the setting landings.size_ranges, as tail weights.
-- Grain: one row per size_range.
-- Method: the category 21-25 holds counts from 21 to just under 26, so that 21-25 and 26-30 meet
-- with no gap.
SELECT
    entry.key AS size_range,  -- Name of the range.
    CASE
        WHEN texts.count_max IS NOT NULL THEN 1 / (floor(texts.count_max) + 1)
        ELSE try_cast(entry.value ->> 'min_lb' AS DOUBLE)
    END AS above_lb,  -- Tails in the range are heavier than this; NULL for no limit.
    CASE
        WHEN texts.count_min IS NOT NULL THEN 1 / nullif(texts.count_min, 0)
        ELSE try_cast(entry.value ->> 'max_lb' AS DOUBLE)
    END AS up_to_lb  -- Tails in the range are no heavier than this; NULL for no limit.
FROM settings.landings AS chosen, json_each(chosen.size_ranges) AS entry
LEFT JOIN landings.category_texts AS texts ON (entry.value ->> '$') = texts.count_category
