-- The catch of each sampled tow, all nets together. An unsampled tow has no rows.
-- Grain: one row per trip_id, tow_number and species, with a 0 where none was found.
-- Method: Smith et al. (2023), section 3: mean catch of the sampled nets x nets towed. A net whose
-- value is unknown is left out of the mean. If only such nets held the species, the tow's value is
-- unknown, not 0.
-- Needs: input.observer_nets
WITH listed AS (
    -- A species that is never counted has no number anywhere: zeros alone would say it is absent.
    SELECT
        species,
        coalesce(max(number), 0) > 0 OR count(number) = count(*) AS is_counted,
        coalesce(max(weight_kg), 0) > 0 OR count(weight_kg) = count(*) AS is_weighed
    FROM observer.net_catch
    GROUP BY species
),

found AS (
    SELECT
        trip_id,
        tow_number,
        species,
        sum(number) AS number,
        sum(weight_kg) AS weight_kg,
        count(*) - count(number) AS nets_not_counted,
        count(*) - count(weight_kg) AS nets_not_weighed
    FROM observer.net_catch
    GROUP BY trip_id, tow_number, species
)

SELECT
    tows.trip_id,
    tows.tow_number,
    tows.tow_id,
    listed.species,
    tows.hours,
    CASE
        WHEN listed.is_counted AND (found.number > 0 OR coalesce(found.nets_not_counted, 0) = 0)
            THEN
                tows.nets * coalesce(found.number, 0)
                / nullif(tows.nets_sampled - coalesce(found.nets_not_counted, 0), 0)
    END AS number,  -- Animals in the whole tow; NULL if not counted.
    CASE
        WHEN listed.is_weighed AND (found.weight_kg > 0 OR coalesce(found.nets_not_weighed, 0) = 0)
            THEN
                tows.nets * coalesce(found.weight_kg, 0)
                / nullif(tows.nets_sampled - coalesce(found.nets_not_weighed, 0), 0)
    END AS weight_kg  -- Their whole weight, kg; NULL if unknown.
FROM observer.tows AS tows
CROSS JOIN listed
LEFT JOIN found
    ON
        tows.trip_id = found.trip_id
        AND tows.tow_number = found.tow_number
        AND listed.species = found.species
WHERE tows.is_sampled
