-- The settings that the results depend on.
-- Public: thresholds and choices. A path, a mapping or a list of ids is said only to be set.
WITH used AS (
    SELECT DISTINCT unnest(settings) AS name
    FROM meta.nodes
    WHERE kind IN ('model', 'step')
)

SELECT
    chosen.name,
    CASE
        WHEN chosen.value IS NULL THEN 'not set'
        WHEN
            regexp_matches(chosen.value, '^\{|^"([/~.]|[A-Za-z]:|\\)')
            OR regexp_matches(chosen.name, '(_file|\.models|\.pings|\.scratch|\.master)$')
            OR (chosen.value LIKE '["%' AND regexp_matches(chosen.name, 'vessel|dealer|trip'))
            THEN 'set'
        WHEN chosen.value = '[]' THEN 'none'
        WHEN chosen.value LIKE '[%' THEN array_to_string(chosen.value::JSON::VARCHAR[], ', ')
        ELSE chosen.value ->> '$'
    END AS setting_value,
    chosen.origin = 'default' AS is_default
FROM meta.settings AS chosen
SEMI JOIN used ON chosen.name = used.name
ORDER BY chosen.name
