-- Each count category that is written as text, read into limits.
-- Grain: one row per text in the records or in the setting landings.size_ranges.
-- Method: a spreadsheet turns 9-12 into 12 September or 9 December, and either way the day and
-- the month are the limits. It turns 12-35 into 1 December 1935. But 1 October 2015 may have been
-- 10-15 or 1-10, and a serial number may be an agency's size code, so those are not read.
WITH written AS (
    SELECT count_category FROM landings.totals
    WHERE count_category IS NOT NULL
    UNION
    SELECT entry.value ->> '$' AS count_category
    FROM settings.landings AS chosen, json_each(chosen.size_ranges) AS entry
    WHERE entry.type <> 'OBJECT'
),

tidied AS (
    SELECT
        count_category,
        replace(replace(translate(lower(trim(count_category)), '–—', '--'), '≤', '<='), '≥', '>=')
            AS plain,
        regexp_replace(
            plain, '(\d) ?(ct\.?|count|(/|per )lb\.?|[ t]0?0:00(:00)?| 12:00:00 am)$', '\1'
        ) AS bare,
        -- "21 / 25" has the shape "n/n", and "under 15" has "undern".
        replace(regexp_replace(bare, '\d{1,3}(\.\d+)?', 'n', 'g'), ' ', '') AS shape,
        regexp_extract_all(bare, '\d+(?:\.\d+)?')::DOUBLE[] AS numbers,
        coalesce(
            try_strptime(
                regexp_replace(bare, '[/. ]', '-', 'g'),
                ['%d-%b-%y', '%d-%b-%Y', '%d%b%y', '%d%b%Y']
            ),
            CASE WHEN regexp_matches(bare, '^\d{4}-') THEN try_strptime(bare, '%Y-%m-%d') END,
            try_strptime(
                regexp_replace(bare, '[-.]', '/', 'g'),
                ['%m/%d/%y', '%d/%m/%y', '%m/%d/%Y', '%d/%m/%Y']
            )
        ) AS full_date,
        month(try_strptime(regexp_extract(bare, '[a-z]+'), ['%b', '%B'])) AS named_month
    FROM written
),

classified AS (
    SELECT
        tidied.count_category,
        tidied.numbers,
        CASE
            WHEN tidied.full_date IS NULL THEN [tidied.named_month, tidied.numbers[1]]
            WHEN day(tidied.full_date) > 1 AND month(tidied.full_date) > 1
                THEN [month(tidied.full_date), day(tidied.full_date)]
            WHEN day(tidied.full_date) > 12 THEN [1, day(tidied.full_date)]
            WHEN day(tidied.full_date) = 1 AND year(tidied.full_date) BETWEEN 1932 AND 1980
                THEN [month(tidied.full_date), year(tidied.full_date) - 1900]
        END AS date_parts,
        CASE
            WHEN tidied.plain IN (
                SELECT lower(unnest(chosen.unknown_sizes)) FROM settings.landings AS chosen
            ) THEN 'unknown'
            WHEN regexp_full_match(tidied.shape, 'n((-|/|to|_)n)?') THEN 'range'
            WHEN regexp_full_match(tidied.shape, '(<|lessthan|below)n') THEN 'below'
            WHEN regexp_full_match(
                tidied.shape, '(<=|u|un|under)[-/]?n|n(-|/|&|and|or)?(u|under|less)'
            ) THEN 'up_to'
            WHEN regexp_full_match(tidied.shape, '(>|over|above|morethan)[-/]?n') THEN 'above'
            WHEN regexp_full_match(tidied.shape, '>=n|n(-|/|&|and|or)?(\+|up|ov|over|more)')
                THEN 'from'
            -- A date whose parts are both small is no count category at all.
            WHEN
                (tidied.full_date IS NOT NULL OR regexp_full_match(
                    tidied.shape, 'n[-/.]*[a-z]+\.?|[a-z]+[-/.]*n'
                ))
                AND date_parts[1] IS NOT NULL AND list_max(date_parts) >= 9
                THEN 'date'
            ELSE 'unreadable'
        END AS form
    FROM tidied
)

SELECT
    count_category,
    form,  -- range, below, up_to, above, from, date, unknown or unreadable.
    CASE form
        WHEN 'range' THEN numbers[1]
        WHEN 'above' THEN numbers[1] + 1
        WHEN 'from' THEN numbers[1]
        WHEN 'date' THEN list_min(date_parts)
    END AS count_min,  -- Lower limit; NULL at an open end.
    CASE form
        WHEN 'range' THEN numbers[-1]
        WHEN 'below' THEN numbers[1] - 1
        WHEN 'up_to' THEN numbers[1]
        WHEN 'date' THEN list_max(date_parts)
    END AS count_max  -- Upper limit; NULL at an open end.
FROM classified
