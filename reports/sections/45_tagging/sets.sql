-- Shrimp released and recaptured in each set.
-- Public: tag returns, which name no vessel or dealer.
SELECT
    release_sets.phase,
    release_sets.release_set,
    release_sets.n_groups,
    release_sets.first_release_date,
    release_sets.last_release_date,
    release_sets.released,
    year(release_sets.first_release_date) AS year,
    coalesce(sum(recaptures.recaptured), 0)::BIGINT AS recaptured,
    coalesce(sum(if(recaptures.rule = 'used', recaptures.recaptured, 0)), 0)::BIGINT AS used
FROM tagging.sets AS release_sets
LEFT JOIN tagging.recaptures AS recaptures
    ON release_sets.phase = recaptures.phase AND release_sets.release_set = recaptures.release_set
GROUP BY ALL
ORDER BY release_sets.first_release_date, release_sets.release_set
