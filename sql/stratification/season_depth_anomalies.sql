-- CPUE by season and depth with the years pooled, and its departure from the mean of the area.
-- Grain: one row per species, gear, area, depth_zone and season.
-- Method: Smith et al. (2023), eqs. 2.1 to 2.3. As in their Figure 5.5, n in eq. 2.2 is the average
-- annual sample size, so the standard error is that of one year's sampling.
WITH rated AS (
    SELECT
        catches.species,
        catches.unit,
        tows.gear,
        tows.area,
        tows.depth_zone,
        tows.season,
        tows.vessel_id,
        tows.hours,
        sum(catches.catch) OVER one_cell / sum(tows.hours) OVER one_cell AS rate,
        catches.catch - rate * tows.hours AS residual,
        count(DISTINCT tows.year) OVER (PARTITION BY catches.species) AS n_years
    FROM stratification.catches AS catches
    INNER JOIN stratification.tows AS tows ON catches.tow_id = tows.tow_id
    WHERE tows.block IS NOT NULL AND tows.gear IS NOT NULL
    WINDOW one_cell AS (
        PARTITION BY catches.species, tows.gear, tows.area, tows.depth_zone, tows.season
    )
)

SELECT
    species,
    unit,
    gear,
    area,
    depth_zone,
    season,
    count(*) AS n_tows,  -- Tows sampled in all years.
    count(DISTINCT vessel_id) AS n_vessels,  -- Vessels that made them.
    n_tows / max(n_years) AS annual_tows,  -- Average tows a year, over every year with observer data.
    max(rate) AS cpue,  -- Total catch over total hours, for whole tows.
    sqrt(sum(residual * residual) / nullif(n_tows - 1, 0) / annual_tows) / avg(hours) AS annual_se,  -- Its standard error at the average annual sample size; NULL for one tow.
    cpue - avg(cpue) OVER (PARTITION BY species, gear, area) AS anomaly  -- The CPUE less the mean over the area's sampled seasons and depths.
FROM rated
GROUP BY species, unit, gear, area, depth_zone, season
