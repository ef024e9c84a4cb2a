-- Warning: some of the assessment's eleven count categories are merged in every year, because one
-- year's landings span their edge. See assessment.count_categories.
-- Needs: assessment.months
-- Optional: input.assessment_sizes
SELECT edges.edge
FROM reference.assessment_count_edges AS edges
ANTI JOIN assessment.count_categories AS kept ON edges.edge = kept.size_max
WHERE NOT EXISTS (SELECT 1 FROM input.assessment_sizes)
