-- Purpose: a measurement is net of what was recovered, and is judged by what was formed.
-- Grain:   source (the plant, or else the activity), year and pollutant that has both.
-- Rule:    `times` is the measured and the recovered mass together, over the measured. It is NULL if
--          everything was recovered.
CREATE OR REPLACE VIEW review.before_recovery AS
WITH recovered AS (
    SELECT coalesce(plant, activity) AS source, year, pollutant, sum(tonnes) AS tonnes
    FROM engine.recoveries
    GROUP BY coalesce(plant, activity), year, pollutant
)

SELECT r.source, r.year, r.pollutant, 1 + r.tonnes / nullif(sum(m.tonnes), 0) AS times
FROM recovered AS r
INNER JOIN engine.measurements AS m
    ON (r.source, r.year, r.pollutant) = (coalesce(m.plant, m.activity), m.year, m.pollutant)
GROUP BY r.source, r.year, r.pollutant, r.tonnes;
