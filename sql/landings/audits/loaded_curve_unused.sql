-- Warning: a year in landings_curves also has landing records. The curve fitted to them is used.
SELECT
    loaded.species,
    loaded.biological_year
FROM input.landings_curves AS loaded
SEMI JOIN landings.years AS years
    ON loaded.species = years.species AND loaded.biological_year = years.biological_year
