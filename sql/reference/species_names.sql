-- Names and codes that the loader reads as one of the four Gulf species.
-- Grain: one row per name. Case, spaces and punctuation are ignored. Add more in load.species_names.
SELECT
    known.name,  -- Name or code as it may stand in a file.
    known.species,  -- Species code that it becomes.
    known.source  -- Where the name is used.
FROM (
    VALUES
    ('brown shrimp', 'brown_shrimp', 'Common name'),
    ('northern brown shrimp', 'brown_shrimp', 'Common name'),
    ('shrimp, brown', 'brown_shrimp', 'Common name'),
    ('shrimp, northern brown', 'brown_shrimp', 'Common name'),
    ('Farfantepenaeus aztecus', 'brown_shrimp', 'Scientific name'),
    ('F. aztecus', 'brown_shrimp', 'Scientific name'),
    ('Penaeus aztecus', 'brown_shrimp', 'SEAMAP taxon'),
    ('P. aztecus', 'brown_shrimp', 'Scientific name'),
    ('FARFANT AZTECU', 'brown_shrimp', 'Scientific name, cut as in SEAMAP catch records'),
    ('PENAEUS AZTECU', 'brown_shrimp', 'Scientific name, cut as in SEAMAP catch records'),
    ('228010701', 'brown_shrimp', 'SEAMAP code'),
    ('white shrimp', 'white_shrimp', 'Common name'),
    ('northern white shrimp', 'white_shrimp', 'Common name'),
    ('shrimp, white', 'white_shrimp', 'Common name'),
    ('shrimp, northern white', 'white_shrimp', 'Common name'),
    ('Litopenaeus setiferus', 'white_shrimp', 'Scientific name'),
    ('L. setiferus', 'white_shrimp', 'Scientific name'),
    ('Penaeus setiferus', 'white_shrimp', 'SEAMAP taxon'),
    ('P. setiferus', 'white_shrimp', 'Scientific name'),
    ('LITOPEN SETIFE', 'white_shrimp', 'Scientific name, cut as in SEAMAP catch records'),
    ('PENAEUS SETIFE', 'white_shrimp', 'Scientific name, cut as in SEAMAP catch records'),
    ('228010705', 'white_shrimp', 'SEAMAP code'),
    ('pink shrimp', 'pink_shrimp', 'Common name'),
    ('northern pink shrimp', 'pink_shrimp', 'Common name'),
    ('shrimp, pink', 'pink_shrimp', 'Common name'),
    ('shrimp, northern pink', 'pink_shrimp', 'Common name'),
    ('Farfantepenaeus duorarum', 'pink_shrimp', 'Scientific name'),
    ('F. duorarum', 'pink_shrimp', 'Scientific name'),
    ('Penaeus duorarum', 'pink_shrimp', 'SEAMAP taxon'),
    ('P. duorarum', 'pink_shrimp', 'Scientific name'),
    ('FARFANT DUORAR', 'pink_shrimp', 'Scientific name, cut as in SEAMAP catch records'),
    ('PENAEUS DUORAR', 'pink_shrimp', 'Scientific name, cut as in SEAMAP catch records'),
    ('228010703', 'pink_shrimp', 'SEAMAP code'),
    ('red snapper', 'red_snapper', 'Common name'),
    ('northern red snapper', 'red_snapper', 'Common name'),
    ('snapper, red', 'red_snapper', 'Common name'),
    ('Lutjanus campechanus', 'red_snapper', 'SEAMAP taxon'),
    ('L. campechanus', 'red_snapper', 'Scientific name'),
    ('LUTJANU CAMPEC', 'red_snapper', 'Scientific name, cut as in SEAMAP catch records'),
    ('170151107', 'red_snapper', 'SEAMAP code')
) AS known (name, species, source)
