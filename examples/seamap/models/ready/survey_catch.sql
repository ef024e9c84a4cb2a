-- Red snapper in each SEAMAP tow, from an export with one row per haul.
-- Grain: one row per tow_id.
-- Method: a blank count in the export is none caught. A haul that the export lacks is not: its
-- tow gets a NULL, which leaves it out of the index.
SELECT
    hauls.tow_id,
    'red_snapper' AS species,  -- Species code.
    CASE
        WHEN bool_and(exported.stationid IS NOT NULL)
            THEN sum(coalesce(nullif(exported.number, 'NA')::DOUBLE, 0))
    END AS number,  -- Fish caught in all the tow's hauls; NULL if unknown.
    NULL::DOUBLE AS weight_kg  -- The export has no weights.
FROM seamap.hauls AS hauls
LEFT JOIN input.seamap_red_snapper AS exported ON hauls.stationid = exported.stationid
GROUP BY hauls.tow_id
