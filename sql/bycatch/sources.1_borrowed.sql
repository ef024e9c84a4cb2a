-- The strata whose tows make each catch rate.
-- Grain: one row per species, period, stratum and source stratum.
-- Method: Smith et al. (2023), section 6. A sparse cell of the reference gear takes that gear's
-- tows of all seasons. A sparse cell of another gear takes the tows that the reference gear has,
-- or takes, in its block. Every cell keeps its own tows.
WITH fished AS (
    SELECT DISTINCT
        period,
        stratum_key
    FROM bycatch.cells
    WHERE fleet_effort > 0
),

cells AS (
    SELECT
        samples.species,
        samples.period,
        samples.n_tows,
        blocks.*,
        sum(if(blocks.is_reference, samples.n_tows, 0))
            OVER (PARTITION BY samples.species, samples.period, blocks.block_key) AS n_reference
    FROM bycatch.samples AS samples
    INNER JOIN bycatch.blocks AS blocks ON samples.stratum_key = blocks.stratum_key
),

loans AS (
    SELECT
        sparse.species,
        sparse.period,
        sparse.stratum_key,
        lender.stratum_key AS source_key,
        if(sparse.is_reference, 'season', 'gear') AS kind,
        if(sparse.is_reference, 1, power.factor) AS effort_factor
    FROM cells AS sparse
    INNER JOIN fished ON sparse.period = fished.period AND sparse.stratum_key = fished.stratum_key
    INNER JOIN cells AS lender
        ON
            sparse.species = lender.species
            AND sparse.period = lender.period
            AND sparse.seasons_key = lender.seasons_key
    LEFT JOIN bycatch.fishing_power AS power
        ON sparse.species = power.species AND sparse.gear = power.gear
    CROSS JOIN bycatch.options AS options
    CROSS JOIN settings.bycatch AS chosen
    WHERE
        options.impute AND sparse.n_tows < options.min_tows
        AND lender.is_reference AND lender.n_tows > 0 AND lender.stratum_key <> sparse.stratum_key
        AND (
            lender.block_key = sparse.block_key
            OR (chosen.pool_seasons AND sparse.n_reference < options.min_tows)
        )
),

-- A gear with no fishing power borrows nothing.
sources AS (
    SELECT * FROM loans
    WHERE effort_factor IS NOT NULL
    UNION ALL
    SELECT
        species,
        period,
        stratum_key,
        stratum_key AS source_key,
        'own' AS kind,
        1 AS effort_factor
    FROM cells
),

trips AS (
    SELECT
        sources.species,
        sources.period,
        sources.stratum_key,
        count(DISTINCT terms.trip_key) AS n_trips
    FROM sources
    INNER JOIN bycatch.trip_terms AS terms
        ON
            sources.species = terms.species
            AND sources.period = terms.period
            AND sources.source_key = terms.stratum_key
    GROUP BY sources.species, sources.period, sources.stratum_key
)

SELECT
    sources.species,
    sources.period,
    sources.stratum_key,
    sources.source_key,  -- Stratum that the tows come from.
    sources.kind,  -- Why they are used: own, season (pooled) or gear (imputed).
    sources.effort_factor,  -- Multiplier of the source's effort: the fishing power.
    coalesce(trips.n_trips, 0) AS n_trips  -- Distinct trips in all the sources of the rate.
FROM sources
LEFT JOIN trips
    ON
        sources.species = trips.species
        AND sources.period = trips.period
        AND sources.stratum_key = trips.stratum_key
