-- The share of two-net vessels. The rarer rig must pass the rule, unless no vessel has it.
-- Cells: source, year
-- Contributors: vessels
SELECT
    if(source = 'fleet', 'Fleet', 'Observed') AS source,
    year,
    100 * two_net_share AS two_net_percent,
    least(nullif(n_two_net_vessels, 0), nullif(n_vessels - n_two_net_vessels, 0)) AS vessels
FROM stratification.net_shares
ORDER BY source, year
