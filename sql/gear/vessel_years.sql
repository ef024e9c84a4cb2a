-- Each surveyed vessel's gear in every year from 1980 to 2060.
-- Grain: one row per vessel_id and year.
-- Method: each answer comes from the nearest year that has it, the earlier of two equally near.
-- Answers that disagree within a year count as not given.
WITH answers AS (
    SELECT
        vessel_id,
        year,
        CASE WHEN count(DISTINCT gear_type) = 1 THEN min(gear_type) END AS gear_type,
        CASE WHEN count(DISTINCT nets) = 1 THEN min(nets) END AS nets,
        avg(headrope_ft) AS headrope_ft,
        avg(vessel_length_ft) AS vessel_length_ft
    FROM gear.flagged
    WHERE is_kept
    GROUP BY vessel_id, year
),

distances AS (
    SELECT
        answers.vessel_id,
        years.year::INTEGER AS year,
        answers.gear_type,
        answers.nets,
        answers.headrope_ft,
        answers.vessel_length_ft,
        -- The quarter year breaks a tie towards the past.
        abs(answers.year - years.year + 0.25) AS distance
    FROM answers
    CROSS JOIN generate_series(1980, 2060) AS years (year)
)

SELECT
    vessel_id,
    year,  -- Calendar year.
    arg_min(gear_type, distance) AS gear_type,
    arg_min(gear_type, distance) = 'otter_trawl' AS is_otter_trawl,  -- NULL if the gear is unknown.
    arg_min(nets, distance) AS nets,
    arg_min(headrope_ft, distance) AS headrope_ft,
    arg_min(vessel_length_ft, distance) AS vessel_length_ft,
    CASE
        WHEN min(distance) FILTER (WHERE nets IS NOT NULL) < 0.5 THEN 'surveyed'
        ELSE 'nearest year'
    END AS basis  -- surveyed where the nets are that year's own answer, else nearest year.
FROM distances
GROUP BY vessel_id, year
