-- The slope of the Richards curve at tail weight w: Caillouet et al. (2011) eq. 4. 0 up to a / b.
-- Outside a CASE, DuckDB takes the exponential once.
CREATE OR REPLACE MACRO richards_density(a, b, c, w) AS
CASE WHEN a - b * w < -1e-12 THEN 1 ELSE 0 END * b * c * exp(least(a - b * w, -1e-12))
* pow(1 - exp(least(a - b * w, -1e-12)), c - 1)
