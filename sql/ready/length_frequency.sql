-- Length samples, ready for analysis. A series that holds several sexes is split by sex.
-- Grain: one row per loaded row.
-- Stored as: view
WITH spelled AS (
    SELECT
        * EXCLUDE (sex),
        CASE
            WHEN lower(sex) IN ('m', 'male', 'males') THEN 'male'
            WHEN lower(sex) IN ('f', 'female', 'females') THEN 'female'
            ELSE lower(sex)
        END AS sex
    FROM input.length_frequency
),

sexes AS (
    SELECT
        series,
        count(DISTINCT coalesce(sex, '')) AS n_sexes
    FROM spelled
    GROUP BY series
)

SELECT
    CASE
        WHEN sexes.n_sexes > 1 THEN concat_ws('_', spelled.series, coalesce(spelled.sex, 'unsexed'))
        ELSE coalesce(spelled.series, spelled.sex, 'all')
    END AS series,  -- Series that is analysed on its own: the loaded name, the sex, or both.
    regexp_replace(lower(coalesce(spelled.series, '')), '(fe)?males?|^[mf]$', '') AS stock,  -- The loaded name less any sex. The series of a stock share their stations.
    spelled.sex,  -- male, female, or as loaded.
    spelled.sample_date,
    spelled.area,
    spelled.station,
    spelled.length_mm,
    spelled.count,
    spelled.source_file,
    spelled.source_row
FROM spelled
INNER JOIN sexes ON spelled.series IS NOT DISTINCT FROM sexes.series
