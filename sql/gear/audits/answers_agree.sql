-- Warning: the gear survey gives some vessels two gears or two numbers of nets in one year. The
-- nearest year with one answer is used.
SELECT
    source_file,
    source_row
FROM gear.flagged
WHERE rule = 'answers for the year disagree'
