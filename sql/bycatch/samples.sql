-- Sums over the tows of each stratum, before any borrowing.
-- Grain: one row per species, period and stratum.
-- Method: a tow with no catch row caught none, and adds to the effort sums alone. A tow with a
-- blank catch is left out for that species.
WITH all_tows AS (
    SELECT
        period,
        stratum_key,
        count(*) AS n_tows,
        count(DISTINCT trip_key) AS n_trips,
        list_distinct(list(vessel_id)) AS vessel_ids,
        sum(effort) AS effort,
        sum(effort * effort) AS tow_xx
    FROM bycatch.tows
    GROUP BY period, stratum_key
),

skipped AS (
    SELECT
        catches.species,
        tows.period,
        tows.stratum_key,
        tows.tow_id
    FROM ready.sampled_catch AS catches
    INNER JOIN bycatch.tows AS tows ON catches.tow_id = tows.tow_id
    WHERE catches.catch IS NULL
),

with_skips AS (
    SELECT DISTINCT
        species,
        period,
        stratum_key
    FROM skipped
),

-- The effort sums are made again only where a species was not looked for on some tow.
efforts AS (
    SELECT
        listed.species,
        all_tows.*
    FROM bycatch.species AS listed
    CROSS JOIN all_tows
    ANTI JOIN with_skips
        ON
            listed.species = with_skips.species
            AND all_tows.period = with_skips.period
            AND all_tows.stratum_key = with_skips.stratum_key
    UNION ALL
    SELECT
        with_skips.species,
        tows.period,
        tows.stratum_key,
        count(*) AS n_tows,
        count(DISTINCT tows.trip_key) AS n_trips,
        list_distinct(list(tows.vessel_id)) AS vessel_ids,
        sum(tows.effort) AS effort,
        sum(tows.effort * tows.effort) AS tow_xx
    FROM with_skips
    INNER JOIN bycatch.tows AS tows
        ON with_skips.period = tows.period AND with_skips.stratum_key = tows.stratum_key
    ANTI JOIN skipped ON with_skips.species = skipped.species AND tows.tow_id = skipped.tow_id
    GROUP BY with_skips.species, tows.period, tows.stratum_key
),

catch_sums AS (
    SELECT
        species,
        period,
        stratum_key,
        count(*) FILTER (catch > 0) AS n_positive_trips,
        sum(catch) AS catch,
        sum(tow_yy) AS tow_yy,
        sum(tow_xy) AS tow_xy
    FROM bycatch.trip_catch
    GROUP BY species, period, stratum_key
),

strata AS (
    SELECT DISTINCT
        period,
        stratum_key
    FROM bycatch.cells
)

SELECT
    listed.species,
    strata.period,
    strata.stratum_key,
    coalesce(efforts.n_tows, 0) AS n_tows,  -- The stratum's own tows on which the species was looked for, in all years if pooled.
    coalesce(efforts.n_trips, 0) AS n_trips,  -- Their trips.
    coalesce(catch_sums.n_positive_trips, 0) AS n_positive_trips,  -- Trips that caught some.
    coalesce(efforts.vessel_ids, []) AS vessel_ids,  -- Observed vessels.
    coalesce(efforts.effort, 0) AS effort,  -- Effort, x.
    coalesce(catch_sums.catch, 0) AS catch,
    coalesce(efforts.tow_xx, 0) AS tow_xx,  -- Sum over tows of effort squared.
    coalesce(catch_sums.tow_xy, 0) AS tow_xy,
    coalesce(catch_sums.tow_yy, 0) AS tow_yy
FROM bycatch.species AS listed
CROSS JOIN strata
LEFT JOIN efforts
    ON
        listed.species = efforts.species
        AND strata.period = efforts.period
        AND strata.stratum_key = efforts.stratum_key
LEFT JOIN catch_sums
    ON
        listed.species = catch_sums.species
        AND strata.period = catch_sums.period
        AND strata.stratum_key = catch_sums.stratum_key
