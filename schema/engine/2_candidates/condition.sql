-- Purpose: the columns of a condition that a candidate must meet. `explain` reads its reasons from these.
-- Grain:   no rows.
-- Rule:    it is met in `years`. In any other year, `obstacle` says why the candidate does not compete.
CREATE OR REPLACE VIEW engine.condition AS
SELECT NULL::int4multirange AS years, NULL::text AS obstacle
WHERE FALSE;
