-- Catch per unit of effort of the trips directed at the assessed species.
-- Grain: one row per year and month of unloading.
-- Method: Hart (2012): trips with over 90% of the species. Total pounds over total effort, with
-- the standard error of a ratio over trips.
WITH pounds AS (
    SELECT
        records.ticket_trip_id,
        sum(records.tail_lb) AS all_lb,
        sum(if(records.species = assessed.species, records.tail_lb, 0)) AS species_lb,
        list(DISTINCT records.dealer_id) AS dealers
    FROM tickets.records AS records
    CROSS JOIN assessment.species AS assessed
    GROUP BY records.ticket_trip_id
),

voyages AS (
    SELECT
        any_value(links.unit) AS unit,
        any_value(trips.vessel_id) AS vessel_id,
        min(trips.unload_date) AS unload_date,
        arg_min(trips.stat_zone, trips.unload_date) AS stat_zone,
        sum(links.effort) AS effort,
        sum(pounds.species_lb) AS species_lb,
        sum(pounds.species_lb) / nullif(sum(pounds.all_lb), 0) AS share,
        flatten(list(pounds.dealers)) AS dealers
    FROM assessment.trip_effort AS links
    INNER JOIN tickets.trips AS trips ON links.ticket_trip_id = trips.ticket_trip_id
    INNER JOIN pounds ON links.ticket_trip_id = pounds.ticket_trip_id
    GROUP BY links.voyage_id
),

directed AS (
    SELECT
        voyages.*,
        year(voyages.unload_date)::INTEGER AS year,
        month(voyages.unload_date)::INTEGER AS month,
        sum(voyages.species_lb) OVER one_month / sum(voyages.effort) OVER one_month AS cpue
    FROM voyages
    CROSS JOIN settings.assessment AS chosen
    WHERE
        voyages.share > chosen.directed_share AND voyages.effort > 0
        AND coalesce(list_contains(chosen.stat_zones, voyages.stat_zone), TRUE)
    WINDOW one_month AS (PARTITION BY date_trunc('month', voyages.unload_date))
)

SELECT
    directed.year,
    directed.month,  -- Month of unloading, 1 to 12.
    any_value(unit) AS unit,
    count(*) AS n_trips,  -- Directed trips.
    any_value(cpue) AS cpue,  -- Pounds of tails per unit of effort.
    sqrt(count(*) * var_samp(directed.species_lb - directed.cpue * directed.effort)) / sum(directed.species_lb) AS cv,  -- Its coefficient of variation; NULL for one trip.
    list(DISTINCT directed.vessel_id) AS vessels,  -- Vessels that made the trips.
    list_distinct(flatten(list(dealers))) AS dealers  -- Dealers who bought their catch.
FROM directed
GROUP BY directed.year, directed.month
