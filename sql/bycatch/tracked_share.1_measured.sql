-- How much of the observed towing the position boxes recorded.
-- Grain: one row.
-- Needs: bycatch.cross_check
SELECT
    count(*) AS n_trips,  -- Observed trips that carried a box.
    sum(checked.tracked_hours) / nullif(sum(checked.observed_hours), 0) AS tracked_share  -- Hours found in the pings over hours observed.
FROM effort.trip_check AS checked
WHERE checked.tracked_hours IS NOT NULL
