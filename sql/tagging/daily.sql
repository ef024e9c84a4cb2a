-- Dated recaptures by day. A day with none has no row.
-- Grain: one row per scope, release_group and recapture_date.
SELECT
    scopes.scope,
    recaptures.phase,
    recaptures.release_set,
    recaptures.release_group,
    recaptures.recapture_date,
    recaptures.days_at_large,
    sum(recaptures.recaptured)::BIGINT AS recaptured
FROM tagging.recaptures AS recaptures
INNER JOIN tagging.scopes AS scopes ON scopes.area IS NULL OR recaptures.in_area
WHERE recaptures.recapture_date IS NOT NULL AND recaptures.recaptured > 0
GROUP BY ALL
