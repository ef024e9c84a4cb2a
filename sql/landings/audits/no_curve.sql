-- Warning: some landings have no number of shrimp, since no curve could be fitted. The reason is in
-- the note of landings.tail_weights or landings.stratum_tail_weights.
SELECT
    curves.species,
    curves.biological_year,
    curves.kind
FROM landings.curves AS curves
INNER JOIN landings.estimates AS estimates ON curves.fit_id = estimates.fit_id
WHERE curves.kind <> 'sensitivity' AND estimates.shrimp IS NULL
