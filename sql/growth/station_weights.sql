-- The weight of a station: its area's weight, shared among the area's stations in that sample.
-- Grain: one row per stock, period and area.
-- Method: Xu and Mohammed (1996). With no growth.area_weights every station has weight 1.
WITH given AS (
    SELECT
        lower(trim(unnest(json_keys(area_weights)))) AS area,
        try_cast(unnest(json_extract_string(area_weights, '$.*')) AS DOUBLE) AS area_weight
    FROM settings.growth
),

visited AS (
    SELECT
        samples.stock,
        date_trunc(options.pool_by, samples.sample_date)::DATE AS period,
        samples.area,
        count(DISTINCT concat(samples.sample_date, samples.station)) AS n_stations
    FROM ready.length_frequency AS samples
    CROSS JOIN settings.growth AS options
    GROUP BY ALL
)

SELECT
    visited.stock,
    visited.period,  -- First day of the month, or the day itself if growth.pool_by is day.
    visited.area,
    visited.n_stations,  -- Visits to stations, whichever sexes they caught.
    CASE
        WHEN NOT EXISTS (FROM given) THEN 1
        WHEN given.area_weight > 0 AND isfinite(given.area_weight)
            THEN given.area_weight / visited.n_stations
    END AS weight  -- Factor on each station's counts.
FROM visited
LEFT JOIN given ON lower(visited.area) = given.area
