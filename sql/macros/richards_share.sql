-- The share of pounds in tails no heavier than w: Caillouet et al. (2011) eq. 3. 0 up to a / b.
CREATE OR REPLACE MACRO richards_share(a, b, c, w) AS
CASE WHEN a >= b * w THEN 0 ELSE pow(1 - exp(a - b * w), c) END
