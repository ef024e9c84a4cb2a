-- Warning: a fleet with sizes in count categories has no catch, so it is fitted as a survey. If it
-- is the fishery, give it the name that it has in assessment_catch.
SELECT DISTINCT bins.fleet
FROM assessment.size_bins AS bins
INNER JOIN assessment.fleets AS fleets ON bins.fleet = fleets.fleet
WHERE bins.unit = 'count_per_lb' AND NOT fleets.is_fishery
