-- Catch with two nets and with four. Either mean and the effect would give the other away.
-- Cells: nets
-- Contributors: vessels
SELECT
    nets,
    n_tows,
    kg_per_net,
    kg_per_net_se,
    kg_per_tow,
    min(n_vessels) OVER () AS vessels
FROM stratification.net_configuration
ORDER BY nets
