-- Withhold each cell that is tied to a withheld one.
INSERT INTO report_withheld
SELECT
    ties.cell_id,
    bool_or(leaders.is_primary) AS is_primary
FROM report_ties AS ties
INNER JOIN report_withheld AS leaders ON ties.leader_id = leaders.cell_id
ANTI JOIN report_withheld AS withheld ON ties.cell_id = withheld.cell_id
GROUP BY ties.cell_id
