-- How a year's total moves with the tows of each stratum, whichever rates use them.
-- Grain: one row per species, year and source stratum.
-- Method: linearisation. A trip with catch y and effort x in the stratum adds
-- catch_weight * y - effort_weight * x to the error of the total. Residuals about a rate fitted to
-- m effective trips are too small, so each rate's weights are raised by sqrt(m / (m - 1)).
WITH raised AS (
    SELECT
        rates.species,
        cells.year,
        rates.period,
        rates.stratum_key,
        rates.cpue,
        rates.n_borrowed_tows = 0 AS stands_alone,
        cells.fleet_effort / rates.effort
        * sqrt(rates.effective_trips / greatest(rates.effective_trips - 1, 1)) AS weight
    FROM bycatch.rates AS rates
    INNER JOIN bycatch.cells AS cells
        ON rates.period = cells.period AND rates.stratum_key = cells.stratum_key
    WHERE rates.cpue IS NOT NULL AND cells.fleet_effort > 0
)

SELECT
    raised.species,
    raised.year,
    raised.period,
    sources.source_key AS stratum_key,
    sum(raised.weight) AS catch_weight,  -- Change in the total for one more unit of sampled catch.
    sum(raised.weight * raised.cpue * sources.effort_factor) AS effort_weight,  -- Fall in the total for one more unit of sampled effort.
    sum(if(raised.stands_alone, raised.weight, 0)) AS own_catch_weight,  -- catch_weight, leaving out the cells that borrow.
    sum(if(raised.stands_alone, raised.weight * raised.cpue, 0)) AS own_effort_weight  -- effort_weight, leaving out the cells that borrow.
FROM raised
INNER JOIN bycatch.sources AS sources
    ON
        raised.species = sources.species
        AND raised.period = sources.period
        AND raised.stratum_key = sources.stratum_key
GROUP BY raised.species, raised.year, raised.period, sources.source_key
