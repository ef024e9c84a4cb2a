-- The 97.5% point of Student's t, within 0.2% from 1 degree of freedom up.
-- It is the Cornish-Fisher series in 1 / df, with a last term that makes it exact at df = 1.
CREATE OR REPLACE MACRO t_975(df) AS
1.959964 + (2.372271 + (2.822499 + (2.55585 + (1.589534 + (0.7329 + 0.6732 / df) / df) / df) / df) / df) / df
