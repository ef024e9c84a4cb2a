-- Catch per unit of effort, from each stratum's own and borrowed tows.
-- Grain: one row per species, period and stratum.
-- Method: ratio of means, Smith et al. (2023) eq. 2.1; its variance, eqs. 2.2 and 2.3. The
-- clustered variance is the same with trips in the place of tows.
WITH tow_sums AS (
    SELECT
        sources.species,
        sources.period,
        sources.stratum_key,
        sum(if(sources.kind = 'own', samples.n_tows, 0)) AS n_tows,
        sum(samples.n_tows) AS n_used,
        max(sources.n_trips) AS n_trips,
        list_distinct(flatten(list(samples.vessel_ids))) AS vessel_ids,
        bool_or(sources.kind = 'gear') AS is_imputed,
        sum(samples.catch) AS catch,
        sum(samples.effort * sources.effort_factor) AS effort,
        sum(if(sources.kind = 'gear', samples.effort * sources.effort_factor, 0)) AS imputed_effort,
        sum(samples.tow_yy) AS yy,
        sum(samples.tow_xy * sources.effort_factor) AS xy,
        sum(samples.tow_xx * sources.effort_factor * sources.effort_factor) AS xx
    FROM bycatch.sources AS sources
    INNER JOIN bycatch.samples AS samples
        ON
            sources.species = samples.species
            AND sources.period = samples.period
            AND sources.source_key = samples.stratum_key
    GROUP BY sources.species, sources.period, sources.stratum_key
),

trip_sums AS (
    SELECT
        here.species,
        here.period,
        here.stratum_key,
        sum(products.trip_yy) AS trip_yy,
        sum(products.trip_yx * there.effort_factor) AS trip_xy,
        sum(products.trip_xx * here.effort_factor * there.effort_factor) AS trip_xx
    FROM bycatch.sources AS here
    INNER JOIN bycatch.sources AS there
        ON
            here.species = there.species
            AND here.period = there.period
            AND here.stratum_key = there.stratum_key
    INNER JOIN bycatch.trip_products AS products
        ON
            here.species = products.species
            AND here.period = products.period
            AND here.source_key = products.stratum_key
            AND there.source_key = products.other_key
    GROUP BY here.species, here.period, here.stratum_key
),

ratios AS (
    SELECT
        tow_sums.*,
        trip_sums.trip_yy,
        trip_sums.trip_xy,
        trip_sums.trip_xx,
        nullif(tow_sums.effort, 0) AS divisor,
        tow_sums.catch / nullif(tow_sums.effort, 0) AS cpue
    FROM tow_sums
    LEFT JOIN trip_sums
        ON
            tow_sums.species = trip_sums.species
            AND tow_sums.period = trip_sums.period
            AND tow_sums.stratum_key = trip_sums.stratum_key
),

residuals AS (
    SELECT
        *,
        residual_squares(yy, xy, xx, cpue) / (divisor * divisor) AS tow_scatter,
        residual_squares(trip_yy, trip_xy, trip_xx, cpue) / (divisor * divisor) AS trip_scatter
    FROM ratios
)

SELECT
    species,
    period,
    stratum_key,
    cast(n_tows AS BIGINT) AS n_tows,
    cast(n_used - n_tows AS BIGINT) AS n_borrowed_tows,  -- Tows borrowed from other seasons or from the reference gear.
    n_trips,  -- Trips behind the rate, borrowed ones included.
    divisor * divisor / nullif(trip_xx, 0) AS effective_trips,  -- Trips of equal effort that would be worth as much: sum(x)^2 / sum(x^2).
    vessel_ids,  -- Observed vessels behind the rate.
    is_imputed,  -- True if tows of the reference gear are borrowed.
    catch,  -- Catch of the tows used.
    effort,  -- Their effort, a borrowed tow's multiplied by the fishing power.
    imputed_effort / divisor AS imputed_weight,  -- Share of that effort that the reference gear lent.
    cpue,  -- Total catch over total effort, not a mean of tow rates. NULL with no tows.
    sqrt(tow_scatter * n_used / nullif(n_used - 1, 0)) AS cpue_se,  -- Standard error by the paper's formula; NULL for a single tow.
    sqrt(trip_scatter * n_trips / nullif(n_trips - 1, 0)) AS cpue_se_clustered,  -- Standard error with trips as the units; NULL for a single trip.
    trip_scatter  -- Sum over trips of the squared residual, over the squared total effort.
FROM residuals
