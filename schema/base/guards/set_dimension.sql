-- Purpose: plain SQL names a unit and need not know its dimension.
-- Rule:    activity_data.dimension follows the unit. A bulk load may give it, and skip the look-up.
CREATE OR REPLACE FUNCTION base.set_dimension() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    new.dimension := (SELECT dimension FROM ref.units WHERE unit = new.unit);
    IF new.unit IS NOT NULL AND new.dimension IS NULL THEN
        RAISE foreign_key_violation USING message = format('unknown unit %L', new.unit);
    END IF;
    RETURN new;
END
$$;

CREATE OR REPLACE TRIGGER set_dimension BEFORE INSERT ON input.activity_data
FOR EACH ROW WHEN (new.dimension IS NULL) EXECUTE FUNCTION base.set_dimension();

CREATE OR REPLACE TRIGGER reset_dimension BEFORE UPDATE OF unit ON input.activity_data
FOR EACH ROW EXECUTE FUNCTION base.set_dimension();
