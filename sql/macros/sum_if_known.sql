-- A sum that is NULL if any term is, where sum() would pass over the unknown term.
CREATE OR REPLACE MACRO sum_if_known(term) AS
CASE WHEN count(term) = count(*) THEN sum(term) END
