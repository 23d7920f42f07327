-- Purpose: the measured pollutants whose estimate is not simply the next candidate in line.
-- Grain:   activity and pollutant.
-- Rule:    those that a later step of the fallback could reach: a particle that can be scaled to a
--          coarser one, the sum of PAH, what a recovery comes off, and what a factor gives as a ratio.
CREATE OR REPLACE VIEW calc.entangled AS
WITH measured AS (
    SELECT
        activity, pollutant, array_position(calc.particle_sizes(), pollutant) AS fineness,
        min(array_position(calc.particle_sizes(), pollutant)) OVER (PARTITION BY activity) AS coarsest
    FROM calc.measured
    WHERE plant IS NOT NULL
    GROUP BY activity, pollutant
),

ratios AS (
    SELECT DISTINCT activity, pollutant FROM input.factors WHERE starts_with(unit, '%')
)

SELECT activity, pollutant
FROM measured
WHERE
    fineness > coarsest
    OR pollutant IN (SELECT part_of FROM ref.pollutants)
    OR (activity, pollutant) IN (SELECT activity, pollutant FROM input.recoveries)
    OR (activity, pollutant) IN (SELECT activity, pollutant FROM ratios WHERE activity IS NOT NULL)
    OR pollutant IN (SELECT pollutant FROM ratios WHERE activity IS NULL);

COMMENT ON VIEW calc.entangled IS 'The pollutants for which the back-test runs the fallback again.';
