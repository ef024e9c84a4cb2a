-- The design stratum of each tow.
-- Grain: one row per tow_id.
WITH available AS (
    SELECT
        survey,
        list(column_name) AS names
    FROM survey.column_profiles
    GROUP BY survey
),

wanted AS (
    SELECT
        available.survey,
        list_filter(
            coalesce(
                list_transform(chosen.strata, lambda s: lower(s)),
                if(list_contains(available.names, 'stratum'), ['stratum'], ['depth_zone', 'stat_zone'])
            ),
            lambda s: list_contains(available.names, s)
        ) AS names
    FROM available
    CROSS JOIN settings.survey AS chosen
)

SELECT
    tows.survey,
    tows.tow_id,
    CASE
        WHEN coalesce(len(wanted.names), 0) = 0 THEN 'all'
        WHEN count(tow_values.level) = len(wanted.names)
            THEN string_agg(tow_values.level, ' / ' ORDER BY list_position(wanted.names, tow_values.column_name))
    END AS stratum  -- Its values of the stratum columns, joined; all if there are none; NULL if one is blank.
FROM survey.tows AS tows
LEFT JOIN wanted ON tows.survey = wanted.survey
LEFT JOIN survey.tow_values AS tow_values
    ON tows.tow_id = tow_values.tow_id AND list_contains(wanted.names, tow_values.column_name)
GROUP BY tows.survey, tows.tow_id, wanted.names
