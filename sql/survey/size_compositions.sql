-- Size compositions, for the same tows and periods as survey.indices.
-- Grain: one row per survey, species, season, year, month and length_min_mm. No bin is empty.
-- Method: each tow's measured subsample is raised to its catch, and the tows are added.
WITH periods AS (
    SELECT
        survey,
        season,
        year,
        NULL::INTEGER AS month,
        tow_id
    FROM survey.season_tows
    UNION ALL
    SELECT
        survey,
        'combined' AS season,
        year,
        month,
        tow_id
    FROM survey.station_flags
    WHERE rule = 'kept'
),

samples AS (
    SELECT
        periods.survey,
        catches.species,
        periods.season,
        periods.year,
        periods.month,
        periods.tow_id,
        measured.raising_factor,
        count(measured.tow_id) OVER one_period AS n_tows,
        sum(measured.n_measured) OVER one_period AS n_measured,
        sum(catches.number) FILTER (measured.tow_id IS NOT NULL) OVER one_period
        / nullif(sum(catches.number) OVER one_period, 0) AS share_of_catch
    FROM periods
    INNER JOIN survey.tow_catch AS catches ON periods.tow_id = catches.tow_id
    LEFT JOIN survey.length_samples AS measured
        ON catches.tow_id = measured.tow_id AND catches.species = measured.species
    WINDOW one_period AS (
        PARTITION BY periods.survey, catches.species, periods.season, periods.year, periods.month
    )
),

-- The 1e-9 keeps a length on an edge, such as 0.3 / 0.1, out of the bin below.
binned AS (
    SELECT
        samples.survey,
        samples.species,
        samples.season,
        samples.year,
        samples.month,
        samples.n_tows,
        samples.n_measured,
        chosen.length_bin_mm AS width,
        floor(lengths.length_mm / chosen.length_bin_mm + 1e-9) AS bin,
        max(samples.share_of_catch) AS share_of_catch,
        sum(lengths.count * samples.raising_factor) AS number
    FROM samples
    INNER JOIN ready.survey_lengths AS lengths
        ON samples.tow_id = lengths.tow_id AND samples.species = lengths.species
    CROSS JOIN settings.survey AS chosen
    WHERE lengths.count > 0
    GROUP BY ALL
)

SELECT
    survey,
    species,
    season,
    year,
    month,  -- Month of a monthly survey; NULL for a whole season.
    if(month IS NULL, 'delta_lognormal', 'delta_geometric') AS method,  -- The index that it goes with.
    round(bin * width, 6) AS length_min_mm,  -- Lower edge of the bin, included.
    round((bin + 1) * width, 6) AS length_max_mm,  -- Upper edge of the bin, not included.
    number,  -- Animals in the bin, raised to the catch of their tows.
    number / sum(number) OVER (PARTITION BY survey, species, season, year, month) AS proportion,  -- The bin's share of the period.
    n_measured,  -- Animals measured in the whole period.
    n_tows,  -- Tows with lengths in the whole period.
    share_of_catch  -- Share of the period's catch that came from tows with lengths.
FROM binned
ORDER BY survey ASC, species ASC, method DESC, season ASC, year ASC, month ASC, length_min_mm ASC
