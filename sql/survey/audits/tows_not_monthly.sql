-- Warning: survey tows are left out of the monthly index, as they have no month or are not at a
-- station sampled regularly. See survey.station_flags and survey.station_share.
SELECT
    survey,
    tow_id,
    rule
FROM survey.station_flags
WHERE rule != 'kept'
