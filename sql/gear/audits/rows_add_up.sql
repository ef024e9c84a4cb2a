-- Error: the gear survey's attrition does not add up to its rows. Check any models of your own.
SELECT sum(attrition.records) AS records
FROM gear.attrition AS attrition
HAVING sum(attrition.records) != (SELECT count(*) FROM input.gear_survey)
