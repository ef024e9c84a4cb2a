-- Night four-net CPUE by season and depth, in the area where each species' mean is highest.
-- The anomalies are taken afresh over the cells of at least ten tows that pass the rule, since
-- those in the table add up to 0 and would give a withheld cell away.
-- Cells: species, area, depth, season
-- Labels: unit, panel, position
-- Contributors: vessels
WITH shown AS (
    SELECT
        cells.species,
        cells.area,
        cells.depth_zone,
        cells.season,
        cells.unit,
        cells.cpue,
        cells.annual_se,
        cells.n_vessels,
        avg(cells.cpue) OVER (PARTITION BY cells.species, cells.area) AS area_cpue
    FROM stratification.season_depth_anomalies AS cells
    CROSS JOIN settings.report AS chosen
    WHERE cells.gear = 'N4' AND cells.n_tows >= 10 AND cells.n_vessels >= chosen.min_contributors
)

SELECT
    shown.species,
    shown.area,
    depths.label || ' fathoms' AS depth,
    (
        SELECT min(seasons.label) FROM reference.seasons AS seasons
        WHERE seasons.season = shown.season
    ) AS season,
    shown.unit,
    upper(shown.species[1])
    || replace(shown.species[2:], '_', ' ')
    || ', area '
    || shown.area AS panel,
    shown.season AS position,
    shown.cpue - shown.area_cpue AS anomaly,
    anomaly - shown.annual_se AS low,
    anomaly + shown.annual_se AS high,
    shown.n_vessels AS vessels
FROM shown
INNER JOIN reference.depth_zones AS depths
    ON shown.area = depths.area AND shown.depth_zone = depths.depth_zone
QUALIFY
    shown.area
    = arg_max(shown.area, (shown.area_cpue, shown.area)) OVER (PARTITION BY shown.species)
ORDER BY position, shown.depth_zone, shown.species
