-- Warning: no tagged group is pre-season, so Ricker's estimates, beta and gamma are not made. If
-- some were released before fishing began, set tagging.season_start to the opening day.
SELECT count(*) AS n_groups
FROM tagging.release_groups
HAVING count_if(phase = 'pre-season') = 0
