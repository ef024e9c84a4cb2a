-- How far each mode reaches: up to the lowest count before the next mode, or to the end of the
-- sample. Where several classes tie for lowest, the break is the middle of the nearest run of them.
-- Grain: one row per mode_id.
-- Method: Xu and Mohammed (1996), step 1.
WITH lowest AS (
    SELECT
        smaller.mode_id AS smaller_id,
        larger.mode_id AS larger_id,
        counts.class_number
    FROM growth.modes AS smaller
    INNER JOIN growth.modes AS larger
        ON smaller.histogram_id = larger.histogram_id AND smaller.mode_id + 1 = larger.mode_id
    INNER JOIN growth.histogram_counts AS counts
        ON
            smaller.histogram_id = counts.histogram_id
            AND smaller.last_class < counts.class_number
            AND larger.first_class > counts.class_number
    QUALIFY counts.count = min(counts.count) OVER (PARTITION BY smaller.mode_id)
),

numbered AS (
    SELECT
        smaller_id,
        larger_id,
        class_number,
        class_number - row_number() OVER (PARTITION BY smaller_id ORDER BY class_number) AS run
    FROM lowest
),

runs AS (
    SELECT
        smaller_id,
        larger_id,
        avg(class_number) AS middle
    FROM numbered
    GROUP BY smaller_id, larger_id, run
),

troughs AS (
    SELECT
        smaller_id,
        larger_id,
        ceil(min(middle))::INT - 1 AS smaller_ends,
        floor(max(middle))::INT + 1 AS larger_starts
    FROM runs
    GROUP BY smaller_id, larger_id
)

SELECT
    modes.mode_id,
    below.larger_starts AS first_clear_class,  -- First class above the break with a smaller mode; NULL if there is none.
    above.smaller_ends AS last_clear_class  -- Last class below the break with a larger mode; NULL if there is none.
FROM growth.modes AS modes
LEFT JOIN troughs AS below ON modes.mode_id = below.larger_id
LEFT JOIN troughs AS above ON modes.mode_id = above.smaller_id
