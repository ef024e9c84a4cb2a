-- One field of a key whose fields are joined by |. A | or \ in the field is escaped, and NULL is
-- written \N, so that different fields never give the same key.
CREATE OR REPLACE MACRO key_part(field) AS
coalesce(replace(replace(field::varchar, '\', '\\'), '|', '\|'), '\N')
