-- Tests of the effects of gear.
-- Cells: effect
-- Labels: reason
-- Contributors: vessels
SELECT
    if(effect = 'headrope', 'One more foot of headrope', 'Four nets, against two') AS effect,
    kg_per_net,
    se,
    p_value,
    se_clustered,
    p_value_clustered,
    reason,
    least(
        n_vessels, (SELECT min(rigs.n_vessels) FROM stratification.net_configuration AS rigs)
    ) AS vessels
FROM stratification.gear_effects
ORDER BY effect
