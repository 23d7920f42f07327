-- Purpose: when each abatement technique is in place.
-- Grain:   series, pollutant and technique.
-- Rule:    a row with no technology covers all of the plant's streams in that activity.
CREATE OR REPLACE VIEW engine.abatement AS
SELECT
    s.activity, s.series, a.pollutant, a.technique,
    range_agg(input.period(a.from_year, a.to_year)) AS years,
    range_agg(input.period(a.from_year, a.to_year)) FILTER (WHERE a.efficiency_pct IS NOT NULL)
        AS years_with_efficiency
FROM input.abatement AS a
INNER JOIN engine.series AS s
    ON (a.activity, a.plant) = (s.activity, s.plant) AND base.covers(a.technology, s.technology)
GROUP BY s.activity, s.series, a.pollutant, a.technique;
