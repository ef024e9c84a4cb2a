-- Weights of the design strata, the same in every year.
-- Grain: one row per survey, season, tow_season and stratum.
-- Method: the stratum's area where survey_strata gives areas for the survey, and else its share of
-- the season's tows over all years. The combined index weights its seasons equally.
-- Optional: input.survey_strata
WITH towed AS (
    SELECT
        members.survey,
        members.season,
        coalesce(tows.season, 'none') AS tow_season,
        placed.stratum,
        count(*) AS n
    FROM survey.season_tows AS members
    INNER JOIN survey.tows AS tows ON members.tow_id = tows.tow_id
    INNER JOIN survey.tow_strata AS placed ON members.tow_id = placed.tow_id
    WHERE placed.stratum IS NOT NULL
    GROUP BY members.survey, members.season, tow_season, placed.stratum
),

-- A stratum with an area counts in the total even if it was never towed.
mapped AS (
    SELECT DISTINCT
        towed.survey,
        towed.season,
        towed.tow_season,
        areas.stratum,
        areas.area_km2
    FROM towed
    INNER JOIN input.survey_strata AS areas ON lower(towed.survey) = lower(areas.survey)
),

sized AS (
    SELECT
        coalesce(towed.survey, mapped.survey) AS survey,
        coalesce(towed.season, mapped.season) AS season,
        coalesce(towed.tow_season, mapped.tow_season) AS tow_season,
        coalesce(towed.stratum, mapped.stratum) AS stratum,
        if(
            count(mapped.area_km2) OVER (PARTITION BY coalesce(towed.survey, mapped.survey)) > 0,
            'area', 'tows'
        ) AS basis,
        if(basis = 'area', mapped.area_km2, towed.n) AS size
    FROM towed
    FULL JOIN
        mapped
        ON
            towed.survey = mapped.survey
            AND towed.season = mapped.season
            AND towed.tow_season = mapped.tow_season
            AND towed.stratum = mapped.stratum
)

SELECT
    survey,
    season,
    tow_season,  -- Season of the stratum's tows; none if they have none.
    stratum,
    basis,  -- What the weight rests on: area or tows.
    size / nullif(sum(size) OVER (PARTITION BY survey, season, tow_season), 0)
    / count(DISTINCT tow_season) OVER (PARTITION BY survey, season) AS weight  -- Share of the survey; NULL if its area is missing.
FROM sized
