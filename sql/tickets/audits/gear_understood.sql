-- Warning: the tickets have gear names that are not understood. They count as other gear, and add
-- nothing to fleet effort. Translate them with codes in a file mapping.
SELECT gear_name
FROM tickets.gear_types
WHERE gear_name IS NOT NULL AND gear_type IS NULL
