-- Selectivity and maturity by length.
-- Public: results of a model of the whole stock.
SELECT
    fleet || if(curve = 'offset', ', offset months', '') AS curve,
    length_mm,
    selectivity AS share
FROM assessment.selectivity
UNION ALL
SELECT
    'maturity' AS curve,
    length_mm,
    maturity AS share
FROM assessment.biology_at_length
ORDER BY curve, length_mm
