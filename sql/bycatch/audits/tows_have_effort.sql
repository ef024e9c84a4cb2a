-- Warning: some sampled tows have an effort of 0. Their catch counts in the rate, and a stratum
-- with no other tows is unsampled.
SELECT tow_id
FROM bycatch.tows
WHERE effort = 0
