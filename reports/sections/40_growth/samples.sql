-- The samples of each series of length frequencies, the largest series first.
-- Public: research samples of lengths.
-- Needs: growth.histograms
SELECT
    series,
    count(*) AS n_samples,
    sum(n_shrimp) AS n_shrimp,
    min(year(sample_date)) AS first_year,
    max(year(sample_date)) AS last_year
FROM growth.histograms
WHERE replicate = 0
GROUP BY series
ORDER BY sum(n_shrimp) DESC, series ASC
