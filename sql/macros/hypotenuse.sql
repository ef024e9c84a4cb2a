-- The long side of a right triangle. Products are several times quicker than pow().
CREATE OR REPLACE MACRO hypotenuse(a, b) AS sqrt(a * a + b * b)
