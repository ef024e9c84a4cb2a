-- Warning: a monthly survey has no column of stations, so its monthly index takes every tow as
-- one at a fixed station. If some are not, add the column station to survey_tows.
SELECT DISTINCT
    survey,
    era
FROM survey.station_flags
WHERE rule = 'kept' AND station IS NULL
