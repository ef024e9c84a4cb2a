-- Each basket's catch raised to its net. A species with no row was not in the net.
-- Grain: one row per trip_id, tow_number, net_position and species found.
-- Method: Smith et al. (2023), section 3: basket catch x net weight / basket weight. Two different
-- rows for a species add, and the sum is unknown if either is.
-- Needs: input.observer_baskets
SELECT
    baskets.trip_id,
    baskets.tow_number,
    baskets.net_position,
    baskets.species,
    CASE
        WHEN count(baskets.number) = count(*) THEN sum(baskets.number * nets.raising_factor)
    END AS number,  -- Animals in the net; NULL if not counted.
    CASE
        WHEN count(baskets.weight_kg) = count(*) THEN sum(baskets.weight_kg * nets.raising_factor)
    END AS weight_kg  -- Their whole weight, kg; NULL if unknown.
FROM observer.flagged_baskets AS baskets
INNER JOIN observer.flagged_nets AS nets
    ON
        baskets.trip_id = nets.trip_id
        AND baskets.tow_number = nets.tow_number
        AND baskets.net_position = nets.net_position
WHERE baskets.is_kept
GROUP BY baskets.trip_id, baskets.tow_number, baskets.net_position, baskets.species
