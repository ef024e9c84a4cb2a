-- A date or time, moved by whole years to lie as near as it can to another.
CREATE OR REPLACE MACRO in_nearest_year(moment, anchor) AS
moment + to_years(round((epoch(anchor) - epoch(moment)) / (365.25 * 86400))::integer)
