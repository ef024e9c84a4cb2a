-- The 97.5% point of Student's t, within 0.2% from 1 degree of freedom up.
-- It is the Cornish-Fisher series in 1 / df, with a last term that makes it exact at df = 1.
CREATE OR REPLACE MACRO t_975(df) AS
1.959964 + 2.372271 / df + 2.822499 / pow(df, 2) + 2.55585 / pow(df, 3)
+ 1.589534 / pow(df, 4) + 0.7329 / pow(df, 5) + 0.6732 / pow(df, 6)
