-- Whether a count category is an outlier at these cut-offs. A cut-off of 0 SD finds none.
CREATE OR REPLACE MACRO is_outlier_category(residual_sds, residual_share, sd_cut, share_cut) AS
coalesce(sd_cut > 0 AND abs(residual_sds) > sd_cut AND abs(residual_share) > share_cut, FALSE)
