-- Warning: no recapture is from tagging.area. Set it to one of the areas in tag_recaptures.
SELECT DISTINCT area
FROM tagging.recaptures
WHERE in_area IS NOT NULL
QUALIFY NOT bool_or(in_area) OVER ()
