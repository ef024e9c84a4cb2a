-- The named size ranges.
-- Public: settings.
SELECT
    size_range,
    concat_ws(
        ' and ', 'over ' || round(above_lb, 4), 'up to ' || round(up_to_lb, 4)
    ) || ' lb' AS weights
FROM landings.size_limits
ORDER BY size_range
