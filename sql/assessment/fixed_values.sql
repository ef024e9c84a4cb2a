-- The parameters that the input assessment_parameters fixes.
-- Grain: one row per parameter, year and month.
-- Optional: input.assessment_parameters
-- Needs: assessment.months
SELECT
    -- The offsets may also be named for their usual months.
    regexp_replace(parameter, '^(fishery_.+)_may_july$', '\1_offset') AS parameter,  -- Name of the parameter.
    year,
    month,
    value
FROM input.assessment_parameters
