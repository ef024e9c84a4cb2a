-- Day against night. The ratio ties the two rows, so both must pass the rule.
-- Cells: species, nets, day_night
-- Labels: unit, note
-- Contributors: vessels
SELECT
    species,
    nets,
    day_night,
    unit,
    n_occurrence,
    p_occurrence,
    p_se,
    n_positive,
    catch_when_present,
    catch_when_present_se,
    predicted_catch,
    ratio_to_night,
    ratio_to_night * exp(-1.96 * ratio_se / ratio_to_night) AS low,
    ratio_to_night * exp(1.96 * ratio_se / ratio_to_night) AS high,
    note,
    min(n_vessels) OVER (PARTITION BY species, nets) AS vessels
FROM stratification.day_night
WHERE predicted_catch IS NOT NULL
ORDER BY species, nets, day_night
