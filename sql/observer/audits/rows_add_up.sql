-- Error: the observer attrition does not add up to the rows loaded. Check any models of your own.
-- Optional: input.observer_nets, input.observer_baskets
WITH loaded AS (
    SELECT
        'observer_trips' AS source_table,
        count(*) AS n_rows
    FROM input.observer_trips
    UNION ALL
    SELECT
        'observer_tows' AS source_table,
        count(*) AS n_rows
    FROM input.observer_tows
    UNION ALL
    SELECT
        'observer_nets' AS source_table,
        count(*) AS n_rows
    FROM input.observer_nets
    UNION ALL
    SELECT
        'observer_baskets' AS source_table,
        count(*) AS n_rows
    FROM input.observer_baskets
)

SELECT
    loaded.source_table,
    loaded.n_rows,
    sum(attrition.records) AS records
FROM loaded
INNER JOIN observer.attrition AS attrition ON loaded.source_table = attrition.source_table
GROUP BY loaded.source_table, loaded.n_rows
HAVING sum(attrition.records) != loaded.n_rows
