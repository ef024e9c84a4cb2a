-- Warning: a survey length sample is larger than its tow's catch, or that catch has no count.
-- It is used as measured.
SELECT
    tow_id,
    species,
    rule
FROM survey.length_samples
WHERE rule IN ('catch not counted', 'more measured than caught')
