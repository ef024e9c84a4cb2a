-- Whether a count category is far from the line and wide, at these cut-offs. 0 SD finds none.
CREATE OR REPLACE MACRO is_outlier_category(residual_sds, width, sd_cut, width_cut) AS
coalesce(sd_cut > 0 AND abs(residual_sds) > sd_cut AND width > width_cut, FALSE)
