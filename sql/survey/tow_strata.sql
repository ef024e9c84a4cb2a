-- The design stratum of each tow.
-- Grain: one row per tow_id.
WITH available AS (
    SELECT
        profiles.survey,
        list(profiles.column_name) AS held,
        coalesce(
            any_value(chosen.strata),
            if(list_contains(held, 'stratum'), ['stratum'], ['depth_zone', 'stat_zone'])
        ) AS asked
    FROM survey.column_profiles AS profiles
    CROSS JOIN settings.survey AS chosen
    GROUP BY profiles.survey
),

wanted AS (
    SELECT
        survey,
        list_transform(asked, LAMBDA name: lower(name)) AS lowered,
        list_filter(lowered, LAMBDA name: list_contains(held, name)) AS names
    FROM available
)

SELECT
    tows.survey,
    tows.tow_id,
    CASE
        WHEN coalesce(len(wanted.names), 0) = 0 THEN 'all'
        WHEN count(tow_values.level) = len(wanted.names)
            THEN
                string_agg(
                    tow_values.level,
                    ' / ' ORDER BY list_position(wanted.names, tow_values.column_name)
                )
    END AS stratum  -- Its values of the stratum columns, joined; all if there are none; NULL if one is blank.
FROM survey.tows AS tows
LEFT JOIN wanted ON tows.survey = wanted.survey
LEFT JOIN survey.tow_values AS tow_values
    ON tows.tow_id = tow_values.tow_id AND list_contains(wanted.names, tow_values.column_name)
GROUP BY tows.survey, tows.tow_id, wanted.names
