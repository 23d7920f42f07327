-- Purpose: the activities whose figures depend on each other through a whole-site measurement.
-- Grain:   activity.
-- Rule:    the activity itself, and every other that has data at one of its plants that has such a
--          measurement.
CREATE OR REPLACE FUNCTION engine.sharing_sites(of_activities text[]) RETURNS SETOF text
LANGUAGE sql STABLE ROWS 2
AS $$
    SELECT unnest(of_activities) COLLATE "C"
    UNION
    SELECT activity FROM input.activity_data
    WHERE plant = ANY(ARRAY(
        SELECT plant FROM input.measurements
        WHERE activity IS NULL AND plant = ANY(ARRAY(
            SELECT DISTINCT plant FROM input.activity_data WHERE activity = ANY(of_activities)
        ))
    ));
$$;
