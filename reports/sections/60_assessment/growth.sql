-- Length at age.
-- Public: biology.
SELECT
    age,
    length_mm,
    greatest(length_mm - 1.96 * length_sd_mm, 0) AS low,
    length_mm + 1.96 * length_sd_mm AS high
FROM assessment.biology_at_age
ORDER BY age
