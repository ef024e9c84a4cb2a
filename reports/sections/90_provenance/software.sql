-- The versions of the software that made the last build.
-- Public: no data.
SELECT
    versions ->> 'shrimpdb' AS shrimpdb,
    versions ->> 'duckdb' AS duckdb,
    versions ->> 'python' AS python
FROM meta.builds
ORDER BY build_id DESC
LIMIT 1
