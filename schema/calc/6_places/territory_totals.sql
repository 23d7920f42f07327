-- Purpose: the sums of each activity, within the territory that each convention covers.
-- Grain:   that of calc.totals. Where no stream inside has an emission there is no row, never a 0.
-- Rule:    greenhouse gases count wherever they are, and air pollutants only within the EMEP area.
--          What is inside is added up afresh, since a subtraction would leave a remainder.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW calc.territory_totals AS
WITH divided AS NOT MATERIALIZED (
    SELECT DISTINCT activity FROM calc.series AS s
    WHERE
        coalesce(s.province, (SELECT p.province FROM input.plants AS p WHERE p.plant = s.plant))
        IN (SELECT province FROM calc.outside_provinces)
    UNION
    SELECT activity FROM input.proxies WHERE province IN (SELECT province FROM calc.outside_provinces)
)

SELECT activity, pollutant, fuel_group, year, tonnes
FROM calc.totals
WHERE
    activity NOT IN (SELECT activity FROM divided)
    OR pollutant IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF')
UNION ALL
SELECT
    e.activity, e.pollutant, coalesce(e.fuel_group, '') AS fuel_group, e.year,
    sum((e.tonnes * coalesce(i.share, 1))::numeric) AS tonnes
FROM calc.emissions AS e
LEFT JOIN calc.inside_shares AS i ON (e.stream, e.year) = (i.stream, i.year)
WHERE
    e.activity = any(array(SELECT activity FROM divided)) AND i.share IS DISTINCT FROM 0
    AND e.pollutant IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'NFR')
GROUP BY e.activity, e.pollutant, e.fuel_group, e.year;

COMMENT ON VIEW calc.territory_totals IS 'calc.totals, less the air pollutants outside the EMEP area.';
