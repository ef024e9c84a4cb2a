-- Warning: a series is in both length_at_age and length_frequency. The loaded lengths at age are
-- fitted, and its length frequencies are passed over.
SELECT DISTINCT samples.series
FROM ready.length_frequency AS samples
SEMI JOIN growth.loaded_lengths AS loaded ON lower(samples.series) = lower(loaded.series)
