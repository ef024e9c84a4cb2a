-- Warning: some rows of whole shrimp have a count, which is read as whole shrimp per pound and
-- converted. If it counts tails, the numbers landed are too high.
-- Set tickets.whole_counts to say which.
SELECT
    tickets.source_file,
    tickets.source_row
FROM input.trip_tickets AS tickets
CROSS JOIN settings.tickets AS config
WHERE
    config.whole_counts IS NULL
    AND tickets.condition = 'whole'
    AND (coalesce(tickets.count_min, tickets.count_max) > 0 OR tickets.count_category IS NOT NULL)
