-- An index divided and multiplied by this gives its 95% limits. Hart (2012) uses 2, not 1.96.
CREATE OR REPLACE MACRO survey_limit_factor(cv) AS exp(2 * sqrt(ln(1 + cv * cv)))
