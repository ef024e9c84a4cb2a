-- The thresholds of stock status, and where each comes from.
-- Grain: one row.
WITH at_target AS (
    SELECT
        max(f_weighted) AS f_weighted_max,
        avg(f_weighted) AS f_weighted,
        avg(f_apical) AS f_apical
    FROM assessment.spr_months
),

-- The highest of 12 noisy months tends to exceed that of a steady year, so the default threshold
-- is held against the mean F of a fully selected length.
chosen AS (
    SELECT
        mfmt,
        msst_t,
        spr_target,
        msst_fraction,
        coalesce(f_measure, if(mfmt IS NULL, 'f_apical', 'f_weighted_max')) AS f_measure
    FROM settings.reference_points
)

SELECT
    chosen.f_measure,  -- Column of assessment.annual that is compared with mfmt.
    coalesce(chosen.mfmt, CASE chosen.f_measure
        WHEN 'f_weighted_max' THEN at_target.f_weighted_max
        WHEN 'f_weighted' THEN at_target.f_weighted
        WHEN 'f_apical' THEN at_target.f_apical
    END) AS mfmt,  -- Maximum fishing mortality threshold, per month.
    if(
        chosen.mfmt IS NULL,
        format(
            'default: the F that leaves a spawning potential ratio of {:g}%',
            100 * chosen.spr_target
        ),
        'the setting reference_points.mfmt'
    ) AS mfmt_source,  -- Where mfmt comes from.
    coalesce(
        chosen.msst_t, chosen.msst_fraction * chosen.spr_target * fit.unfished_spawning_biomass_t
    ) AS msst_t,  -- Minimum stock size threshold: mean spawning biomass, metric tons of tails.
    if(
        chosen.msst_t IS NULL,
        format(
            'default: {:g}% of the unfished spawning biomass',
            100 * chosen.msst_fraction * chosen.spr_target
        ),
        'the setting reference_points.msst_t'
    ) AS msst_source,  -- Where msst_t comes from.
    chosen.spr_target,  -- Target spawning potential ratio.
    at_target.f_apical AS f_apical_at_spr,  -- Mean F of a fully selected length at that ratio, per month.
    fit.unfished_spawning_biomass_t
FROM chosen
CROSS JOIN assessment.fit AS fit
CROSS JOIN at_target
