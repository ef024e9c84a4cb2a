-- Warning: survey lengths belong to an excluded tow or to a species that its survey never lists
-- as caught, and are left out.
SELECT
    samples.tow_id,
    samples.species
FROM survey.length_samples AS samples
CROSS JOIN settings.survey AS chosen
WHERE
    samples.raising_factor IS NULL
    AND (
        chosen.species IS NULL
        OR samples.species IN (SELECT indexed.species FROM survey.species AS indexed)
    )
