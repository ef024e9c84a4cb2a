-- Every survey tow, with the rule that keeps or excludes it.
-- Grain: one row per tow_id.
SELECT
    survey,  -- Name of the survey.
    tow_id,  -- Tow identifier.
    year::INTEGER AS year,  -- Calendar year.
    nullif(season::VARCHAR, 'combined') AS season,  -- Season as loaded; NULL if there is none.
    coalesce(month, month(date))::INTEGER AS month,  -- Month as loaded, or else of the date.
    tow_minutes::DOUBLE AS tow_minutes,  -- Time towed, minutes.
    coalesce(tow_minutes > 0, FALSE) AS is_kept,  -- Whether the tow has a catch rate.
    if(tow_minutes > 0, 'kept', 'zero or blank minutes') AS rule  -- Why it is kept or excluded.
FROM ready.survey_tows
