-- Every ticket row with its trip, its weight in tails, its fleet and the rule that caught it.
-- Grain: one row per row of input.trip_tickets.
-- Method: Smith et al. (2023), section 2. A trip is a vessel and an unload date, whatever its
-- tickets and dealers. With no vessel, it is a date, state, dealer and ticket.
WITH surveyed AS (
    SELECT DISTINCT vessel_id FROM gear.flagged
),

config AS (
    SELECT
        whole_counts,
        list_transform(unknown_vessels, LAMBDA id: lower(id)) AS unknown_vessels
    FROM settings.tickets
),

described AS (
    SELECT
        tickets.*,
        CASE
            WHEN NOT list_contains(config.unknown_vessels, lower(tickets.vessel_id))
                THEN tickets.vessel_id
        END AS known_vessel_id,
        CASE WHEN tickets.condition = 'whole' THEN species.whole_to_tail ELSE 1 END AS to_tails,
        CASE WHEN config.whole_counts = 'tails' THEN 1 ELSE to_tails END AS count_to_tails,
        CASE
            WHEN tickets.gear IS NULL THEN 'otter_trawl' ELSE coalesce(types.gear_type, 'other')
        END AS gear_kind,
        surveyed.vessel_id IS NOT NULL AS is_surveyed,
        duplicates.source_row IS NOT NULL AS is_duplicate
    FROM input.trip_tickets AS tickets
    CROSS JOIN config
    LEFT JOIN reference.species AS species ON tickets.species = species.species
    LEFT JOIN tickets.gear_types AS types ON tickets.gear = types.gear_name
    LEFT JOIN surveyed ON tickets.vessel_id = surveyed.vessel_id
    LEFT JOIN tickets.duplicates AS duplicates
        ON
            tickets.source_file = duplicates.source_file
            AND tickets.source_row = duplicates.source_row
)

SELECT
    source_file,
    source_row,
    key_part(known_vessel_id) || '|' || key_part(unload_date) || CASE
        WHEN known_vessel_id IS NOT NULL THEN ''
        WHEN ticket_id IS NULL THEN '|' || key_part(source_file) || '|' || source_row
        ELSE '|' || key_part(state) || '|' || key_part(dealer_id) || '|' || key_part(ticket_id)
    END AS ticket_trip_id,  -- The trip: its vessel and unload date, joined by |.
    ticket_id,
    state,
    dealer_id,
    known_vessel_id AS vessel_id,  -- Vessel that landed the catch; NULL if not identified.
    unload_date,
    species,
    pounds AS reported_lb,  -- Pounds as reported, whole or tails.
    pounds / to_tails AS tail_lb,  -- Pounds of tails.
    tail_count(count_min, count_to_tails) AS count_min,
    tail_count(count_max, count_to_tails) AS count_max,
    count_category,
    count_to_tails AS category_factor,  -- Multiplies the limits in count_category to give tails.
    stat_zone,
    gear_kind AS gear_type,  -- Kind of gear; otter_trawl if not given.
    coalesce(waters, 'offshore') AS waters,  -- offshore or inshore; offshore if not given.
    coalesce(
        permit, CASE WHEN is_surveyed THEN 'federal' ELSE 'state' END
    ) AS fleet,  -- federal or state: the permit, or else federal if the vessel is in the gear survey.
    CASE
        WHEN is_duplicate THEN 'duplicate'
        WHEN unload_date IS NULL OR NOT is_possible_year(year(unload_date))
            THEN 'no possible unload date'
        WHEN species IS NULL THEN 'no species'
        WHEN pounds IS NULL OR pounds <= 0 THEN 'no pounds'
        WHEN to_tails IS NULL THEN 'whole weight with no factor to tails'
        WHEN gear_kind != 'otter_trawl' THEN 'other gear: in landings only'
        WHEN waters = 'inshore' THEN 'inshore: in landings only'
        WHEN condition = 'whole' THEN 'whole weight converted to tails'
        ELSE 'offshore otter trawl'
    END AS rule,  -- The first rule that caught the row.
    rule NOT IN (
        'duplicate', 'no possible unload date', 'no species', 'no pounds',
        'whole weight with no factor to tails'
    ) AS is_kept  -- False if the row is excluded from everything.
FROM described
