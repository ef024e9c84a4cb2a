-- Warning: the setting landings.species names a species that is not in the landings. Check its
-- spelling against landings.species.
SELECT entry.key AS species
FROM settings.landings AS chosen, json_each(chosen.species) AS entry
ANTI JOIN landings.species AS stock
    ON
        regexp_replace(lower(entry.key), '[ -]+', '_', 'g')
        = regexp_replace(lower(stock.species), '[ -]+', '_', 'g')
