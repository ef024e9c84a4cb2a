-- Variance of a product c x p whose two parts have the correlation rho: Hart (2012), eqs. 4 and 5.
CREATE OR REPLACE MACRO survey_delta_variance(c, c_se, p, p_se, rho) AS
pow(p * c_se + rho * c * p_se, 2) + (1 - rho * rho) * pow(c * p_se, 2)
