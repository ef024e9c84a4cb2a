-- Annual CPUE of the well-sampled cells, and its departure from the cell's mean over the years.
-- Grain: one row per species, area, depth_zone, season, gear and year.
-- Method: Smith et al. (2023), section 5. A cell is an area, depth zone, season and gear.
WITH annual AS (
    SELECT
        catches.species,
        catches.unit,
        tows.area,
        tows.depth_zone,
        tows.season,
        tows.gear,
        tows.year,
        count(*) AS n_tows,
        list(DISTINCT tows.vessel_id) AS vessel_ids,
        sum(catches.catch) / sum(tows.hours) AS cpue
    FROM stratification.catches AS catches
    INNER JOIN stratification.tows AS tows ON catches.tow_id = tows.tow_id
    WHERE tows.block IS NOT NULL AND tows.gear IS NOT NULL
    GROUP BY ALL
)

SELECT
    annual.species,
    annual.unit,
    annual.area,
    annual.depth_zone,
    annual.season,
    annual.gear,
    annual.year,
    annual.n_tows,  -- Tows sampled.
    list_sort(annual.vessel_ids) AS vessel_ids,  -- Vessels that made them.
    annual.cpue,  -- Total catch over total hours, for whole tows.
    annual.cpue - avg(annual.cpue) OVER one_cell AS anomaly  -- The CPUE less the mean of the cell's years.
FROM annual
CROSS JOIN settings.stratification AS chosen
WHERE annual.n_tows > chosen.anomaly_tows
WINDOW
    one_cell AS (
        PARTITION BY annual.species, annual.area, annual.depth_zone, annual.season, annual.gear
    )
-- A cell that never catches the species would add anomalies of 0, and hide a year effect.
QUALIFY count(*) OVER one_cell >= chosen.anomaly_years AND max(annual.cpue) OVER one_cell > 0
