-- Warning: most of the depth grid is below 0, and counts as land. Give depth_m as positive down.
-- Needs: effort.tows
SELECT count(*) AS n_cells
FROM input.depth_grid
HAVING count(*) FILTER (WHERE depth_m < 0) > count(depth_m) / 2
