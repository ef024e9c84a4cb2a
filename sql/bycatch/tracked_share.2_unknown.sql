-- How much of the observed towing the position boxes recorded. Not known without both sources.
-- Grain: one row.
-- Needs: bycatch.cross_check
SELECT
    cast(0 AS BIGINT) AS n_trips,  -- Observed trips that carried a box.
    cast(NULL AS DOUBLE) AS tracked_share  -- Hours found in the pings over hours observed.
