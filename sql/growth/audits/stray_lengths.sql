-- Warning: a length is over twice that of nearly all the shrimp in its series. Check it.
SELECT
    samples.source_file,
    samples.source_row,
    samples.length_mm
FROM ready.length_frequency AS samples
INNER JOIN growth.series AS classes ON samples.series = classes.series
WHERE samples.count > 0 AND samples.length_mm > 2 * classes.large_mm
