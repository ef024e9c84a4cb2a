-- What each further column of the tows looks like, to tell categories from measurements.
-- Grain: one row per survey and column_name. A blank column has no row.
WITH words AS (
    SELECT
        '(^|_|dec[se]?)(lat|lon|long|lng)(itude|[dmh])?($|_)|^[xy]$|(east|north)ing' AS coordinate,
        '(^|_)(date|datetime|yr|year|mo|month|week|doy|julian|hour)($|_)' AS calendar,
        '^day$|(^|_)time$|^(day|time)_(of_(year|month)|mil)' AS clock,
        'comment|note|remark|species|spec_|genus|catch|cpue|cruise' AS bookkeeping,
        'zone|strat|(^|_)area$|region|station|site|vessel$|vessel_id|gear$|class|type|code|group'
        || '|period|night|time_of_day' AS category
),

filled AS (
    SELECT
        survey,
        column_name,
        count(*) AS n_filled,
        count(DISTINCT level) AS n_levels,
        coalesce(bool_or(try_cast(level AS DOUBLE) % 1 != 0), FALSE) AS has_fractions,
        bool_and(try_cast(level AS DOUBLE) IS NOT NULL) AS is_numeric,
        bool_and(regexp_matches(level, '^\d{1,4}([-/.]\w{1,3}[-/.]\d{2}|:\d\d)|^\d{8}$'))
            AS has_dates
    FROM survey.tow_values
    GROUP BY survey, column_name
),

-- A column that is blank for a whole year of one season would cost that year its index.
periods AS (
    SELECT
        tows.survey,
        tow_values.column_name,
        count(DISTINCT row(tows.year, tows.season)) AS n_periods
    FROM survey.tows AS tows
    LEFT JOIN survey.tow_values AS tow_values ON tows.tow_id = tow_values.tow_id
    GROUP BY GROUPING SETS ((tows.survey, tow_values.column_name), (tows.survey))
    QUALIFY n_periods = max(n_periods) OVER (PARTITION BY tows.survey)
)

SELECT
    filled.survey,
    filled.column_name,
    filled.n_levels,  -- Distinct values.
    filled.n_filled / surveys.n_tows AS share_filled,  -- Share of the survey's tows that have a value.
    filled.n_filled / filled.n_levels AS tows_per_level,  -- Mean tows for each value.
    periods.n_periods IS NOT NULL AS is_in_every_year,  -- Whether it has a value in every year and season.
    CASE
        WHEN regexp_matches(filled.column_name, words.coordinate) THEN 'coordinate'
        WHEN filled.has_dates OR regexp_matches(filled.column_name, words.calendar) THEN 'date'
        WHEN filled.is_numeric AND regexp_matches(filled.column_name, words.clock) THEN 'date'
        WHEN regexp_matches(filled.column_name, words.bookkeeping) THEN 'record'
        WHEN filled.has_fractions THEN 'measurement'
        -- Whole numbers are categories only under a name that says so: stat_zone, not depth_fm.
        WHEN filled.is_numeric AND NOT regexp_matches(filled.column_name, words.category)
            THEN 'measurement'
        ELSE 'category'
    END AS kind  -- By its name and values: category, coordinate, date, measurement, or record (of the catch or the cruise).
FROM filled
CROSS JOIN words
INNER JOIN survey.surveys AS surveys ON filled.survey = surveys.survey
LEFT JOIN periods ON filled.survey = periods.survey AND filled.column_name = periods.column_name
