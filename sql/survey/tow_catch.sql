-- Catch of each indexed species in each tow, with the zeros added and the effort standardised.
-- Grain: one row per species and tow_id.
-- Method: rows of one species in a tow are added. If one of them has no count, the sum is unknown.
WITH summed AS (
    SELECT
        tow_id,
        species,
        count(*) AS n_rows,
        if(count(number_used) = count(*), sum(number_used), NULL) AS total,
        CASE
            WHEN bool_or(number_used > 0 OR weight_kg > 0) THEN TRUE
            WHEN total = 0 THEN FALSE
        END AS is_present
    FROM survey.catch_flags
    WHERE is_kept
    GROUP BY tow_id, species
)

SELECT
    tows.survey,
    indexed.species,
    tows.tow_id,
    coalesce(summed.n_rows, 0) AS n_rows,  -- Catch rows that were added.
    if(summed.n_rows IS NULL, FALSE, summed.is_present) AS is_present,  -- Whether any were caught; NULL if unknown, which leaves the tow out for this species.
    if(summed.n_rows IS NULL, 0, summed.total) AS number,  -- Animals caught; NULL if unknown.
    number * 60 / tows.tow_minutes AS number_per_hour  -- Animals per hour towed.
FROM survey.tows AS tows
INNER JOIN survey.species AS indexed ON tows.survey = indexed.survey
LEFT JOIN summed ON tows.tow_id = summed.tow_id AND indexed.species = summed.species
