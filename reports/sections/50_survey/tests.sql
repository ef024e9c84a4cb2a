-- The type 3 test on which each factor was last judged.
-- Public: research survey data.
SELECT
    species,
    survey,
    season,
    part,
    replace(factor, '_', ' ') AS factor,
    step,
    df,
    statistic,
    p_value,
    outcome
FROM survey.selection
WHERE is_final OR outcome != 'kept'
ORDER BY species, survey, season, part, step, factor
