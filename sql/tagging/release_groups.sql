-- Release groups, and whether each came before the season opened.
-- Grain: one row per release_group that released any shrimp.
-- Method: Phares (1980).
-- Needs: ready.tag_recaptures
SELECT
    releases.release_group,
    releases.release_set,
    CASE
        WHEN releases.release_date < options.season_start THEN 'pre-season'
        ELSE 'in-season'
    END AS phase,  -- pre-season if released before tagging.season_start, else in-season.
    CASE
        WHEN releases.release_date < options.season_start THEN 'pre-season'
        ELSE 'set ' || releases.release_set
    END AS experiment,  -- Groups fitted together: all the pre-season ones, or one in-season set.
    releases.release_date,
    releases.released,
    CASE
        WHEN releases.release_date < options.season_start
            THEN options.season_start - releases.release_date - 1
    END AS days_to_season  -- Whole days between the release and the opening (k).
FROM ready.tag_releases AS releases
CROSS JOIN settings.tagging AS options
WHERE releases.released > 0
