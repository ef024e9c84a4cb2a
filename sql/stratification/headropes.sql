-- Headrope length by vessel length and number of nets.
-- Grain: one row per source, nets and from_ft.
-- Method: each vessel counts once in a class, with the mean of its years.
WITH classed AS (
    SELECT
        vessels.source,
        vessels.nets,
        vessels.vessel_id,
        floor(vessels.vessel_length_ft / chosen.length_class_ft)
        * chosen.length_class_ft AS from_ft,
        from_ft + chosen.length_class_ft AS to_ft,
        avg(vessels.headrope_ft) AS headrope_ft
    FROM stratification.vessels AS vessels
    CROSS JOIN settings.stratification AS chosen
    WHERE vessels.nets IN (2, 4) AND vessels.headrope_ft > 0 AND vessels.vessel_length_ft > 0
    GROUP BY ALL
)

SELECT
    source,
    nets,
    from_ft,  -- Lower edge of the vessel length class, feet, included.
    to_ft,  -- Upper edge, not included.
    count(*) AS n_vessels,  -- Vessels.
    avg(headrope_ft) AS mean_headrope_ft,  -- Mean headrope of one net, feet.
    stddev_samp(headrope_ft) / sqrt(count(*)) AS mean_headrope_se  -- Its standard error; NULL for one vessel.
FROM classed
GROUP BY source, nets, from_ft, to_ft
