-- Every observed trip with the rule that caught it.
-- Grain: one row per trip_id.
-- Method: Smith et al. (2023), section 2: normal fishing with otter trawls only. A vessel whose
-- gear is unknown is taken to tow otter trawls, as nearly all the observed fleet does.
WITH config AS (
    SELECT list_transform(normal_projects, LAMBDA name: lower(name)) AS normal_projects
    FROM settings.observer
)

SELECT
    trips.source_file,
    trips.source_row,
    trips.trip_id,
    trips.vessel_id,
    trips.box_id,
    dates.landing_date,
    dates.anchor_date,
    gear.is_otter_trawl,
    gear.nets AS surveyed_nets,  -- Nets in the gear survey.
    gear.headrope_ft,
    gear.vessel_length_ft,
    CASE
        WHEN NOT list_contains(config.normal_projects, lower(trips.project)) THEN 'special project'
        WHEN NOT gear.is_otter_trawl THEN 'other gear'
        WHEN dates.is_repaired THEN 'year of landing repaired'
        WHEN dates.landing_date IS NULL THEN 'no possible landing date'
        ELSE 'normal fishing'
    END AS rule,  -- The first rule that caught the trip.
    rule NOT IN ('special project', 'other gear') AS is_kept  -- False if the trip is excluded.
FROM input.observer_trips AS trips
CROSS JOIN config
INNER JOIN observer.trip_dates AS dates ON trips.trip_id = dates.trip_id
LEFT JOIN gear.vessel_years AS gear
    ON trips.vessel_id = gear.vessel_id AND year(dates.anchor_date) = gear.year
