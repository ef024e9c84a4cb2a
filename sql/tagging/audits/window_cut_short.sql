-- Warning: tagging.returns_until falls inside the window, so beta covers fewer days than
-- tagging.window_days. Shorten the window.
SELECT DISTINCT options.returns_until
FROM settings.tagging AS options
INNER JOIN tagging.sets AS release_sets ON release_sets.phase = 'pre-season'
WHERE options.returns_until - options.season_start + 1 < options.window_days
