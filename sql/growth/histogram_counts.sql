-- The counts of every histogram, observed or resampled, so that both pass through the same rules.
-- Grain: one row per histogram_id and class_number.
-- Stored as: view
SELECT
    histograms.histogram_id,
    frequencies.class_number,
    frequencies.count
FROM growth.histograms AS histograms
INNER JOIN growth.frequencies AS frequencies
    ON histograms.series = frequencies.series AND histograms.sample_date = frequencies.sample_date
WHERE histograms.replicate = 0
UNION ALL
SELECT
    histogram_id,
    class_number,
    count
FROM growth.resamples
