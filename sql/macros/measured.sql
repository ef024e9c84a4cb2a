-- A quantity that cannot be negative, or NULL where it is negative or a code for missing.
CREATE OR REPLACE MACRO measured(amount, missing_codes) AS
CASE WHEN amount >= 0 AND NOT list_contains(missing_codes, amount::double) THEN amount END
