-- Purpose: the measured pollutants whose estimate is not simply the candidate that was displaced.
-- Grain:   activity and pollutant.
-- Rule:    the sum of PAH; what a recovery comes off, since that is shared among the estimates; and
--          particles, where one is given as a ratio of a finer one, which may be scaled to it in turn.
CREATE OR REPLACE VIEW calc.entangled AS
WITH of_a_finer AS MATERIALIZED (
    SELECT DISTINCT f.activity
    FROM input.factors AS f
    INNER JOIN ref.factor_units AS u ON f.unit = u.unit
    WHERE
        starts_with(f.unit, '%')
        AND array_position(calc.particle_sizes(), f.pollutant) < array_position(calc.particle_sizes(), u.base_pollutant)
)

SELECT DISTINCT activity, pollutant
FROM calc.measured AS m
WHERE
    plant IS NOT NULL
    AND (
        pollutant IN (SELECT part_of FROM ref.pollutants)
        OR (activity, pollutant) IN (SELECT activity, pollutant FROM input.recoveries)
        OR (
            pollutant = any(calc.particle_sizes())
            AND EXISTS (SELECT FROM of_a_finer AS f WHERE calc.covers(f.activity, m.activity))
        )
    );

COMMENT ON VIEW calc.entangled IS 'The pollutants for which the back-test runs the fallback again.';
