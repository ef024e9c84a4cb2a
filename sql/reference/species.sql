-- The Gulf species, and the factor from tail weight to whole weight.
-- Grain: one row per species.
-- Source: J. H. Kutkuhn, Conversion of whole and headless weights in commercial Gulf of Mexico
-- shrimps. The values are as commonly quoted, and are not checked against its tables.
-- To use other factors, put a copy of this file in your own models, as reference/species.sql.
SELECT
    species,  -- Species code.
    common_name,  -- Common name.
    scientific_name,  -- Scientific name.
    is_penaeid,  -- True for the three commercial shrimps.
    whole_to_tail::DOUBLE AS whole_to_tail,  -- Whole weight over tail weight; NULL for a fish.
    CASE
        WHEN whole_to_tail IS NOT NULL
            THEN 'Kutkuhn (Gulf whole and headless weights), as commonly quoted; not checked.'
    END AS source  -- Where the factor comes from.
FROM (
    VALUES
    ('brown_shrimp', 'brown shrimp', 'Farfantepenaeus aztecus', TRUE, 1.61),
    ('white_shrimp', 'white shrimp', 'Litopenaeus setiferus', TRUE, 1.54),
    ('pink_shrimp', 'pink shrimp', 'Farfantepenaeus duorarum', TRUE, 1.60),
    ('red_snapper', 'red snapper', 'Lutjanus campechanus', FALSE, NULL)
) AS listed (species, common_name, scientific_name, is_penaeid, whole_to_tail)
