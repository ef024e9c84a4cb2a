-- Warning: the gear survey has gear names that are not understood, and count as not given.
-- Translate them with codes in a file mapping.
SELECT gear_name
FROM gear.types
WHERE gear_name IS NOT NULL AND gear_type IS NULL
