-- Purpose: spare a rule its work in an activity that has nothing for it.
-- Rule:    false only if no measurement or factor of the activity, or of any category, is of these pollutants.
CREATE OR REPLACE FUNCTION calc.may_emit(of_activity text, pollutants text[]) RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
    RETURN
        EXISTS (SELECT FROM input.factors WHERE activity = of_activity AND pollutant = ANY(pollutants))
        OR EXISTS (SELECT FROM input.factors WHERE category IS NOT NULL AND pollutant = ANY(pollutants))
        OR EXISTS (SELECT FROM calc.measured WHERE activity = of_activity AND pollutant = ANY(pollutants));
END
$$;

COMMENT ON FUNCTION calc.may_emit IS 'False if the activity has no factor or measurement of these pollutants.';
