-- Tracked vessels, numbered because pings sort faster on a number than on text.
-- Grain: one row per vessel_id.
SELECT
    cast(row_number() OVER (ORDER BY vessel_id) AS INTEGER) AS vessel_number,  -- Key into effort.vessels.
    vessel_id,
    cast(sum(n_pings) AS BIGINT) AS n_pings,  -- Usable pings.
    cast(ceil(sum(n_pings) / 4000) AS INTEGER) AS sample_every_days  -- Speeds are sampled on one day in this many, to give about 4,000 steps.
FROM effort.ping_days
WHERE fault IS NULL
GROUP BY vessel_id
