-- Warning: a year in landings_curves also has landing records. The curve fitted to them is used.
SELECT
    species,
    biological_year
FROM input.landings_curves
SEMI JOIN landings.years USING (species, biological_year)
