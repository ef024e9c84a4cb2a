-- Length at an age in years on a curve of growth.fits: Xu and Mohammed (1996) eq. 1.
CREATE OR REPLACE MACRO growth_length(age, linf, k, t0, c, ts) AS
linf * (1 - exp(-k * (age - t0 + CASE
    WHEN c = 0 THEN 0
    ELSE c / (2 * pi()) * sin(2 * pi() * (age - ts))
END)))
