-- The slope of the Richards curve at tail weight w: Caillouet et al. (2011) eq. 4. 0 up to a / b.
CREATE OR REPLACE MACRO richards_density(a, b, c, w) AS
CASE
    WHEN b * w - a < 1e-12 THEN 0
    ELSE b * c * pow(1 - exp(a - b * w), c - 1) * exp(a - b * w)
END
