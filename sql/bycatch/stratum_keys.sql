-- The strata that occur in the tows or in the fleet effort. A blank is a level of its own.
-- Grain: one row per stratum, whatever the year.
-- Other columns: Stratum level.
{% set columns = names('bycatch.stratum_columns') %}
WITH found AS (
    SELECT
        {% for column in columns %}
            {{ column }},
        {% endfor %}
        year
    FROM ready.sampled_tows
    UNION
    SELECT
        {% for column in columns %}
            {{ column }},
        {% endfor %}
        year
    FROM ready.fleet_effort
    WHERE species IS NULL
),

strata AS (
    SELECT DISTINCT
        {% for column in columns %}
            {{ column }},
        {% endfor %}
        cast([
            {% for column in columns %}
                cast({{ column }} AS VARCHAR){{ ',' if not loop.last }}
            {% endfor %}
        ] AS VARCHAR[]) AS stratum_levels
    FROM found
)

SELECT
    cast(row_number() OVER (ORDER BY try_cast(stratum_levels AS DOUBLE[]), stratum_levels) AS INTEGER) AS stratum_key,  -- Number of the stratum in this build: see bycatch.stratum_keys.
    {% for column in columns %}
        {{ column }},
    {% endfor %}
    stratum_levels,  -- The levels as text, in the order of bycatch.stratum_columns.
    if(stratum_levels = [], 'all', array_to_string(list_transform(stratum_levels, LAMBDA level: coalesce(level, '(blank)')), ' / ')) AS stratum_label  -- The levels in one text.
FROM strata
