-- Warning: the assessment's natural mortality comes from tagging, so it includes emigration and
-- lost tags, and may be far too high. See its interval and caution in tagging.estimates.
SELECT value
FROM assessment.biology
WHERE source = 'tagging.estimates'
