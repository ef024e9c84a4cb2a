-- The sampled tows, each with its stratum and the trip that it is clustered in.
-- Grain: one row per tow_id.
-- Method: a tow with no trip is clustered by its vessel; one with neither stands alone.
WITH labelled AS (
    SELECT
        tows.tow_id,
        tows.year,
        tows.effort,
        tows.trip_id,
        tows.vessel_id,
        cast([
            {% for column in names('bycatch.stratum_columns') %}
                cast(tows.{{ column }} AS VARCHAR){{ ',' if not loop.last }}
            {% endfor %}
        ] AS VARCHAR[]) AS stratum_levels,
        if(options.pool_years, 0, tows.year) AS period,
        CASE
            WHEN chosen.cluster_by = 'vessel' AND tows.vessel_id IS NOT NULL THEN 'vessel'
            WHEN tows.trip_id IS NOT NULL THEN 'trip'
            WHEN tows.vessel_id IS NOT NULL THEN 'vessel'
            ELSE 'tow'
        END AS clustered_by
    FROM ready.sampled_tows AS tows
    CROSS JOIN bycatch.options AS options
    CROSS JOIN settings.bycatch AS chosen
)

SELECT
    tows.tow_id,
    tows.year,
    tows.period,  -- Year whose catch rates the row belongs to; 0 where the years are pooled.
    keys.stratum_key,
    tows.effort,  -- Effort of the tow.
    tows.trip_id,
    tows.vessel_id,
    tows.clustered_by,  -- What the tow is clustered by: trip, vessel, or tow if neither is known.
    cast(dense_rank() OVER (
        ORDER BY
            tows.period,
            tows.clustered_by,
            CASE tows.clustered_by
                WHEN 'trip' THEN tows.trip_id
                WHEN 'vessel' THEN tows.vessel_id
                ELSE tows.tow_id
            END
    ) AS INTEGER) AS trip_key  -- Number of the trip (or other cluster) in its period.
FROM labelled AS tows
INNER JOIN bycatch.stratum_keys AS keys
    ON tows.stratum_levels IS NOT DISTINCT FROM keys.stratum_levels
