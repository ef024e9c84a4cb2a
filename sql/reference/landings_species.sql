-- The biological year and the zones of the species for which they are published.
-- Grain: one row per species.
SELECT
    'brown_shrimp' AS species,  -- Species code.
    5 AS first_month,  -- First month of the biological year.
    '10-21' AS zones,  -- Statistical zones of the stock.
    'Caillouet, Hart and Nance (2011)' AS source  -- Where the values come from.
