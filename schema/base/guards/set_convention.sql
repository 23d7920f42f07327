-- Purpose: a category is looked up in the right tree, by a foreign key.
-- Rule:    the convention follows the pollutant: CRF for greenhouse gases, NFR for the rest.
CREATE OR REPLACE FUNCTION base.set_convention() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    new.convention := (
        SELECT convention FROM ref.pollutants
        WHERE pollutant = new.pollutant AND new.category IS NOT NULL
    );
    RETURN new;
END
$$;

CREATE OR REPLACE TRIGGER set_convention BEFORE INSERT OR UPDATE ON input.factors
FOR EACH ROW WHEN (new.category IS NOT NULL OR new.convention IS NOT NULL)
EXECUTE FUNCTION base.set_convention();

CREATE OR REPLACE TRIGGER set_convention BEFORE INSERT OR UPDATE ON input.notation_keys
FOR EACH ROW WHEN (new.category IS NOT NULL OR new.convention IS NOT NULL)
EXECUTE FUNCTION base.set_convention();

CREATE OR REPLACE TRIGGER set_convention BEFORE INSERT OR UPDATE ON input.uncertainties
FOR EACH ROW WHEN (new.category IS NOT NULL OR new.convention IS NOT NULL)
EXECUTE FUNCTION base.set_convention();
