-- The settings that the results depend on.
-- Public: thresholds and choices. A path, a mapping or a list of ids is not shown.
WITH used AS (
    SELECT DISTINCT unnest(settings) AS name
    FROM meta.nodes
    WHERE kind IN ('model', 'step')
),

worded AS (
    SELECT
        split_part(chosen.name, '.', 1) AS section,
        split_part(chosen.name, '.', 2) AS setting_name,
        if(chosen.origin = 'default', 'default', 'chosen') AS origin,
        CASE
            WHEN
                regexp_matches(chosen.value, '^\{|^"([/~.]|[A-Za-z]:|\\)')
                OR regexp_matches(chosen.name, '(_file|\.models|\.pings|\.scratch|\.master)$')
                OR (chosen.value LIKE '["%' AND regexp_matches(chosen.name, 'vessel|dealer|trip'))
                THEN '(not shown)'
            WHEN chosen.value LIKE '[%' THEN array_to_string(chosen.value::JSON::VARCHAR[], ', ')
            ELSE chosen.value ->> '$'
        END AS setting_value
    FROM meta.settings AS chosen
    INNER JOIN used ON chosen.name = used.name
    WHERE chosen.value != '[]'
)

SELECT
    section,
    origin,
    string_agg(setting_name || ' = ' || setting_value, '; ' ORDER BY setting_name) AS settings
FROM worded
GROUP BY section, origin
ORDER BY section, origin
