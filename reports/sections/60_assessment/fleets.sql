-- The data that each fleet gives.
-- Public: counts of months.
SELECT
    fleet,
    if(is_fishery, 'fishery', 'survey') AS kind,
    first_year || '–' || last_year AS years,
    n_index_values,
    n_size_samples
FROM assessment.fleets
ORDER BY is_fishery DESC, fleet ASC
