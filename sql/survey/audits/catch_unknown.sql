-- Warning: a survey catch row has neither a count nor a weight. Its tow is left out for that
-- species, unless another row shows a catch, and is not taken as a zero.
SELECT
    tow_id,
    species
FROM survey.catch_flags
WHERE rule = 'neither counted nor weighed'
