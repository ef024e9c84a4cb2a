-- A count per pound as a whole number of tails, given the factor from the count as written to tails.
CREATE OR REPLACE MACRO tail_count(per_lb, factor) AS
CASE WHEN factor = 1 THEN per_lb ELSE round(per_lb * factor) END
