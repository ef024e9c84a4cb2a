-- Pounds in a kilogram. The international pound is exactly 0.45359237 kg.
CREATE OR REPLACE MACRO lb_per_kg() AS 1 / 0.45359237::DOUBLE
