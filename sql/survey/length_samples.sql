-- The measured subsample of each tow and species, and the factor that raises it to the catch.
-- Grain: one row per tow_id and species.
-- Method: Hart (2012), appendix 1: the number caught over the number measured.
WITH measured AS (
    SELECT
        tow_id,
        species,
        sum(count) AS n_measured
    FROM ready.survey_lengths
    GROUP BY tow_id, species
    HAVING n_measured > 0
)

SELECT
    measured.tow_id,
    measured.species,
    measured.n_measured::DOUBLE AS n_measured,  -- Animals measured.
    CASE
        WHEN catches.tow_id IS NULL THEN 'tow or species not indexed'
        WHEN catches.number IS NULL THEN 'catch not counted'
        WHEN catches.number < measured.n_measured THEN 'more measured than caught'
        ELSE 'raised'
    END AS rule,  -- Treatment of the sample.
    CASE
        WHEN rule = 'raised' THEN catches.number / measured.n_measured
        WHEN catches.tow_id IS NOT NULL THEN 1
    END AS raising_factor  -- Animals for which each measured one stands; NULL if the sample is left out.
FROM measured
LEFT JOIN survey.tow_catch AS catches
    ON measured.tow_id = catches.tow_id AND measured.species = catches.species
