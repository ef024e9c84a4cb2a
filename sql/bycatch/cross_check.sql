-- Shrimp landings that the bycatch method predicts, against those reported. Federal fleet only.
-- Grain: one row per year and area.
-- Method: Smith et al. (2023), section 6. The sampled shrimps are summed, as tickets often put a
-- mixed catch under one species.
WITH predicted AS (
    SELECT
        efforts.year,
        efforts.area,
        sum(rates.cpue * efforts.tail_lb_per_unit * efforts.applied_effort) AS applied_lb,
        sum(rates.cpue * efforts.tail_lb_per_unit * efforts.target_effort) AS target_lb,
        sum(rates.cpue * efforts.tail_lb_per_unit * efforts.federal_effort) AS all_effort_lb,
        sum(rates.cpue * efforts.tail_lb_per_unit * efforts.applied_effort)
        FILTER (rates.is_imputed) AS imputed_lb,
        sum(stand_ins.stand_in_cpue * efforts.tail_lb_per_unit * efforts.applied_effort)
        FILTER (rates.cpue IS NULL) AS unsampled_lb
    FROM bycatch.shrimp_effort AS efforts
    INNER JOIN bycatch.rates AS rates
        ON
            efforts.species = rates.species
            AND efforts.period = rates.period
            AND efforts.stratum_key = rates.stratum_key
    INNER JOIN bycatch.stand_ins AS stand_ins
        ON
            efforts.species = stand_ins.species
            AND efforts.period = stand_ins.period
            AND efforts.stratum_key = stand_ins.stratum_key
    GROUP BY efforts.year, efforts.area
),

reported AS (
    SELECT
        landed.year,
        -- Where the effort has no areas, the landings are not split either.
        if((SELECT count(predicted.area) FROM predicted) > 0, landed.area, NULL) AS compared_area,
        sum(landed.tail_lb) AS tail_lb,
        list_distinct(flatten(list(landed.vessel_ids))) AS vessel_ids,
        list_distinct(flatten(list(landed.dealer_ids))) AS dealer_ids
    FROM bycatch.reported_landings AS landed
    WHERE
        landed.species IN (SELECT efforts.species FROM bycatch.shrimp_effort AS efforts)
        AND landed.year IN (SELECT predicted.year FROM predicted)
    GROUP BY landed.year, compared_area
)

SELECT
    coalesce(predicted.year, reported.year) AS year,  -- Calendar year.
    coalesce(predicted.area, reported.compared_area) AS area,  -- Area; NULL if not known.
    predicted.applied_lb AS predicted_lb,  -- Pounds of tails: catch rate times federal effort by target species. NULL with no rate.
    reported.tail_lb AS reported_lb,  -- Pounds of tails landed; NULL if none was reported.
    predicted_lb / nullif(reported_lb, 0) - 1 AS relative_difference,  -- Predicted over reported, less 1.
    predicted.target_lb AS predicted_target_lb,  -- Prediction from each shrimp's own rate and the effort aimed at it alone.
    predicted.all_effort_lb AS predicted_all_effort_lb,  -- Prediction from all federal effort, as bycatch is estimated.
    coalesce(predicted.imputed_lb, 0) AS imputed_lb,  -- The part of predicted_lb in imputed cells.
    coalesce(predicted.unsampled_lb, 0) AS unsampled_lb,  -- A guess at the catch of unsampled effort. Not in predicted_lb.
    reported.vessel_ids,
    reported.dealer_ids
FROM predicted
FULL JOIN reported
    ON predicted.year = reported.year AND predicted.area IS NOT DISTINCT FROM reported.compared_area
ORDER BY year, area
