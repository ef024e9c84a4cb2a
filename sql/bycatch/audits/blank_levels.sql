-- Warning: a stratum column is blank in some tows or fleet effort. The blank is a level of its
-- own, and matches only another blank.
SELECT stratum_label
FROM bycatch.stratum_keys
WHERE list_count(stratum_levels) < len(stratum_levels)
