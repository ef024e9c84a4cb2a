-- Error: the landing records or pounds that came in are not those kept plus those excluded.
-- A model of your own may leave a species blank or repeat rows.
WITH came_in AS (
    SELECT
        count(*) AS records,
        coalesce(sum(pounds), 0) AS pounds
    FROM ready.landings
),

went_out AS (
    SELECT
        coalesce(sum(records), 0) AS records,
        coalesce(sum(pounds), 0) AS pounds
    FROM landings.attrition
)

SELECT
    came_in.records AS records_in,
    went_out.records AS records_out,
    came_in.pounds AS pounds_in,
    went_out.pounds AS pounds_out
FROM came_in
CROSS JOIN went_out
WHERE
    came_in.records <> went_out.records
    OR abs(came_in.pounds - went_out.pounds) > 1e-9 * abs(came_in.pounds)
