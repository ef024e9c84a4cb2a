-- A longitude from -180 to 180, also where a file counts from 0 to 360.
CREATE OR REPLACE MACRO degrees_east(longitude) AS
CASE WHEN longitude > 180 THEN longitude - 360 ELSE longitude END
