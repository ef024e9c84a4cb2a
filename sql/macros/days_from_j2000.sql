-- Days from noon UTC on 1 January 2000, the epoch of the formulas for the sun.
CREATE OR REPLACE MACRO days_from_j2000(utc_time) AS
(epoch(utc_time::timestamp) - epoch(timestamp '2000-01-01 12:00:00')) / 86400
