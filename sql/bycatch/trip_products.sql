-- Sums over trips of products of their catch (y) and effort (x) in two strata. Every variance
-- between trips follows from these, with the covariance of the strata that a trip spans.
-- Grain: one row per species, period and ordered pair of strata that share a trip.
WITH trip_catch AS (
    SELECT
        species,
        period,
        stratum_key,
        trip_key,
        catch,
        skipped_effort
    FROM bycatch.trip_catch
),

trip_effort AS (
    SELECT
        period,
        stratum_key,
        trip_key,
        sum(effort) AS effort
    FROM bycatch.tows
    GROUP BY period, stratum_key, trip_key
),

effort_products AS (
    SELECT
        here.period,
        here.stratum_key,
        there.stratum_key AS other_key,
        sum(here.effort * there.effort) AS trip_xx
    FROM trip_effort AS here
    INNER JOIN trip_effort AS there ON here.trip_key = there.trip_key
    GROUP BY here.period, here.stratum_key, there.stratum_key
),

-- With skipped effort z, (x - z)(x' - z') = xx' - zx' - xz' + zz'. A pair is always used together
-- with its reverse, so it takes zx' twice and leaves xz' to the reverse.
catch_products AS (
    SELECT
        here.species,
        here.period,
        here.stratum_key,
        efforts.stratum_key AS other_key,
        sum(here.catch * coalesce(there.catch, 0)) AS trip_yy,
        sum(here.catch * (efforts.effort - coalesce(there.skipped_effort, 0))) AS trip_yx,
        sum(here.skipped_effort * (2 * efforts.effort - coalesce(there.skipped_effort, 0)))
            AS skipped_xx
    FROM trip_catch AS here
    INNER JOIN trip_effort AS efforts ON here.trip_key = efforts.trip_key
    LEFT JOIN trip_catch AS there
        ON
            here.species = there.species
            AND here.trip_key = there.trip_key
            AND efforts.stratum_key = there.stratum_key
    GROUP BY here.species, here.period, here.stratum_key, efforts.stratum_key
)

SELECT
    listed.species,
    efforts.period,
    efforts.stratum_key,
    efforts.other_key,  -- The second stratum of the pair.
    coalesce(catches.trip_yy, 0) AS trip_yy,  -- Catch in the first stratum times catch in the second.
    coalesce(catches.trip_yx, 0) AS trip_yx,  -- Catch in the first times effort in the second.
    efforts.trip_xx - coalesce(catches.skipped_xx, 0) AS trip_xx  -- Effort in the first times effort in the second.
FROM bycatch.species AS listed
CROSS JOIN effort_products AS efforts
LEFT JOIN catch_products AS catches
    ON
        listed.species = catches.species
        AND efforts.period = catches.period
        AND efforts.stratum_key = catches.stratum_key
        AND efforts.other_key = catches.other_key
