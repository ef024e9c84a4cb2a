-- The sum of (y - rate * x)^2 from the sums of y*y, x*y and x*x, so that zeros need no rows.
-- What is left when the three terms cancel to 12 digits is rounding, and counts as 0.
CREATE OR REPLACE MACRO residual_squares(yy, xy, xx, rate) AS
CASE
    WHEN yy - 2 * rate * xy + rate * rate * xx <= 1e-12 * yy THEN 0
    ELSE yy - 2 * rate * xy + rate * rate * xx
END
