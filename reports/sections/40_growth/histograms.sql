-- The last 28 length samples up to the report's year, for the four largest series.
-- Public: research samples of lengths.
-- Needs: growth.frequencies
WITH largest AS (
    SELECT series
    FROM growth.series
    ORDER BY n_shrimp DESC, series ASC
    LIMIT 4
)

SELECT
    frequencies.series,
    frequencies.sample_date,
    frequencies.length_mm,
    sqrt(frequencies.count / max(frequencies.count) OVER by_sample) AS share
FROM growth.frequencies AS frequencies
SEMI JOIN largest ON frequencies.series = largest.series
WINDOW by_sample AS (PARTITION BY frequencies.series, frequencies.sample_date)
QUALIFY
    dense_rank() OVER (
        PARTITION BY frequencies.series
        ORDER BY
            year(frequencies.sample_date) > getvariable('report_year'), frequencies.sample_date DESC
    ) <= 28
ORDER BY frequencies.series, frequencies.sample_date, frequencies.length_mm
