-- Purpose: whether a figure is so far from a default that someone should look.
-- Rule:    30 times above or below it; twice, for CO2. Abatement excuses a low figure, unless it is
--          about a thousandth.
CREATE OR REPLACE FUNCTION review.is_far_from_default(pollutant text, times double precision, abated boolean)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
times > 0 AND base.times_apart(times, 1) >= CASE pollutant WHEN 'CO2' THEN 2 ELSE 30 END
AND NOT (abated AND times BETWEEN 0.002 AND 1);
