-- Pounds and trips by lower count limit, for each curve to be fitted: the year's, each stratum's
-- of landings.by, and the year's again under other outlier cut-offs.
-- Grain: one row per fit_id and lower_limit; the pounds that it excludes have no lower limit.
-- Method: Caillouet et al. (2011), step 3. Outliers are always judged on the whole year.
WITH cut_offs AS (
    SELECT
        unnest(if(len(chosen.by) > 0, ['year', 'stratum'], ['year'])) AS kind,
        chosen.outlier_sd,
        chosen.outlier_width
    FROM settings.landings AS chosen
    UNION
    SELECT
        'sensitivity' AS kind,
        sds.sd,
        if(sds.sd = 0, 0, widths.width) AS outlier_width
    FROM
        settings.landings AS chosen,
        unnest(list_append(chosen.sensitivity_sd, chosen.outlier_sd)) AS sds (sd),
        unnest([0, chosen.outlier_width]) AS widths (width)
),

sums AS (
    SELECT
        cut_offs.kind,
        flags.species,
        flags.biological_year,
        CASE
            WHEN cut_offs.kind = 'stratum' AND 'month' IN chosen.by THEN flags.month
        END AS month,
        CASE
            WHEN cut_offs.kind = 'stratum' AND 'area' IN chosen.by THEN areas.area
        END AS area,
        CASE
            WHEN cut_offs.kind = 'stratum' AND 'stat_zone' IN chosen.by THEN flags.stat_zone
        END AS stat_zone,
        cut_offs.outlier_sd,
        cut_offs.outlier_width,
        CASE
            WHEN flags.is_graded AND NOT is_outlier_category(
                flags.residual_sds, flags.width, cut_offs.outlier_sd, cut_offs.outlier_width
            ) THEN flags.lower_limit
        END AS lower_limit,
        sum(flags.trips) AS trips,
        sum(flags.pounds) AS pounds,
        coalesce(sum(flags.pounds_squared), 0) AS pounds_squared
    FROM landings.flags AS flags
    CROSS JOIN cut_offs
    CROSS JOIN settings.landings AS chosen
    LEFT JOIN reference.zone_areas AS areas ON flags.stat_zone = areas.stat_zone
    WHERE flags.in_zones
    GROUP BY ALL
)

SELECT
    dense_rank() OVER (
        ORDER BY kind, species, biological_year, month, area, stat_zone, outlier_sd, outlier_width
    )::INTEGER AS fit_id,  -- Key into landings.fit_keys.
    kind,  -- year, stratum or sensitivity.
    species,
    biological_year,
    month,  -- Month of a stratum; NULL unless landings.by names it.
    area,  -- Area of a stratum; NULL if unknown, or unless landings.by names it.
    stat_zone,  -- Zone of a stratum; NULL if unknown, or unless landings.by names it.
    outlier_sd,  -- Outlier cut-off in residual standard deviations; 0 for none.
    outlier_width,  -- Outlier cut-off as upper over lower limit; 0 for none.
    lower_limit,  -- Fewest tails per pound; NULL for the excluded records.
    trips,  -- Trips, which weight the fit.
    pounds,  -- Pounds of tails.
    pounds_squared  -- Sum of each trip's pounds squared, for the bootstrap.
FROM sums
