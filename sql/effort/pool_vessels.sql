-- Tracked pounds and hours of each vessel that stands for a stratum.
-- Grain: one row per stratum_id and vessel_id.
WITH pounds AS (
    SELECT
        stratum_id,
        vessel_id,
        sum(tail_lb) AS tail_lb
    FROM effort.tracked_landings
    GROUP BY stratum_id, vessel_id
),

towed AS (
    SELECT
        stratum_id,
        vessel_id,
        sum(hours) AS hours
    FROM effort.tracked_hours
    GROUP BY stratum_id, vessel_id
)

SELECT
    donors.stratum_id,
    pounds.vessel_id,
    sum(pounds.tail_lb) AS tail_lb,  -- Penaeid tails from tracked trips, pounds.
    sum(towed.hours) AS hours  -- Hours towed on those trips.
FROM effort.donors AS donors
INNER JOIN pounds ON donors.donor_id = pounds.stratum_id
INNER JOIN towed ON pounds.stratum_id = towed.stratum_id AND pounds.vessel_id = towed.vessel_id
GROUP BY donors.stratum_id, pounds.vessel_id
