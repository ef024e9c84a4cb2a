-- ELEFAN's score surface for the four largest series, with its best curve.
-- Public: research samples of lengths.
-- Needs: growth.elefan_surface
WITH largest AS (
    SELECT series
    FROM growth.series
    ORDER BY n_shrimp DESC, series ASC
    LIMIT 4
),

cells AS (
    SELECT
        'cell' AS kind,
        series,
        linf,
        k,
        score
    FROM growth.elefan_surface
    UNION ALL
    SELECT
        'best' AS kind,
        series,
        linf,
        k,
        score
    FROM growth.elefan_fits
    WHERE linf IS NOT NULL
)

SELECT cells.*
FROM cells
SEMI JOIN largest ON cells.series = largest.series
ORDER BY cells.series, cells.kind, cells.linf, cells.k
