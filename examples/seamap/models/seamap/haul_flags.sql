-- Every SEAMAP haul with its station and cruise, and the rule that keeps or excludes it.
-- Grain: one row per haul.
WITH joined AS (
    SELECT
        hauls.stationid,
        stations.cruiseid,
        printf(
            '%03d-%s-%s',
            stations.vessel::INTEGER,
            stations.cruise_no,
            lpad(stations.p_sta_no, 5, '0')
        ) AS haul_id,
        cruises.yr::INTEGER AS year,
        cruises.source,
        -- One cruise is titled "Summer SEAMAP Groundfish Suvey", so the last word is not matched.
        nullif(regexp_extract(lower(cruises.title), '^(summer|fall) seamap groundfish', 1), '')
            AS season,
        nullif(trim(stations.s_sta_no), '') AS label,
        -- TIME_MIL has no leading zeros (249 is 02:49), and each row names its own time zone.
        strptime(split_part(stations.mo_day_yr, ' ', 1), '%m/%d/%Y')
        + to_hours(stations.time_mil::INTEGER // 100)
        + to_minutes(stations.time_mil::INTEGER % 100)
        + to_hours(
            CASE stations.time_zn
                WHEN '2' THEN 4 WHEN '3' THEN 6 WHEN '4' THEN 5 WHEN '8' THEN 0
            END
        ) AS start_utc,
        stations.s_latd::DOUBLE + stations.s_latm::DOUBLE / 60 AS latitude,
        -(stations.s_lond::DOUBLE + stations.s_lonm::DOUBLE / 60) AS longitude,
        -- The depths are in metres.
        list_avg([stations.depth_ssta::DOUBLE, nullif(stations.depth_esta::DOUBLE, 0)])
        / 1.8288 AS depth_fm,
        hauls.min_fish::DOUBLE AS minutes,
        hauls.gear_type = 'ST' AND hauls.gear_size::DOUBLE = 40 AS is_survey_trawl,
        nullif(trim(hauls.op), '') AS fault_code
    FROM input.seamap_hauls AS hauls
    LEFT JOIN input.seamap_stations AS stations ON hauls.stationid = stations.stationid
    LEFT JOIN input.seamap_cruises AS cruises ON stations.cruiseid = cruises.cruiseid
)

SELECT
    stationid,  -- The agency's key of the haul.
    cruiseid,  -- The agency's key of the cruise.
    haul_id,  -- Vessel, cruise and station number.
    year,  -- Year of the cruise.
    season,  -- summer or fall, from the title of the cruise.
    label,  -- Station label, such as TN19: region, day or night, and depth stratum.
    start_utc,  -- Start of the haul, UTC.
    latitude,  -- Start of the haul, degrees north.
    longitude,  -- Start of the haul, degrees east.
    depth_fm,  -- Mean of the start and end depths, fathoms.
    minutes,  -- Minutes fished.
    CASE
        WHEN latitude < 26 OR longitude > -88 THEN NULL
        WHEN longitude > -89 THEN 11
        WHEN longitude > -95 THEN 13 + floor(-longitude - 89)
        WHEN latitude >= 28 THEN 19
        WHEN latitude >= 27 THEN 20
        ELSE 21
    END::INTEGER AS stat_zone,  -- Zone 11 or 13 to 21, from the position: the recorded one is often 0.
    CASE
        WHEN year IS NULL THEN 'no station or cruise'
        WHEN source != 'US' OR season IS NULL THEN 'not a federal summer or fall groundfish cruise'
        WHEN is_survey_trawl IS NOT TRUE THEN 'not the 40-ft shrimp trawl'
        WHEN fault_code IS NOT NULL THEN 'fault code'
        WHEN stat_zone IS NULL THEN 'outside zones 11 and 13 to 21'
        -- From fall 2008 the stations are placed at random, and have no such labels.
        WHEN year < 2008 AND NOT regexp_matches(coalesce(label, ''), '^[A-Z][DN]\d+')
            THEN 'label not in the survey design'
        ELSE 'kept'
    END AS rule  -- kept, or why the haul is excluded.
FROM joined
