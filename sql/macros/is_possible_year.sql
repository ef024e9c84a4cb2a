-- False for a year that can only be a slip of the hand or a code for missing.
CREATE OR REPLACE MACRO is_possible_year(calendar_year) AS
calendar_year BETWEEN 1950 AND 2060
