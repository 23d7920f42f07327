-- Purpose: a country's own rows are part of the category tree, whoever writes them.
-- Rule:    each is like its parent in all but its name. One that is in use cannot be removed.
CREATE OR REPLACE FUNCTION base.graft_category() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    IF old.crf IS DISTINCT FROM new.crf THEN
        DELETE FROM ref.categories WHERE crf = old.crf;
    END IF;
    INSERT INTO ref.categories (
        convention, category, parent, name, kind, label, position, allows_negative, shaded
    )
    SELECT convention, new.crf, category, new.name, kind, new.crf, position, allows_negative, shaded
    FROM ref.categories
    WHERE crf = new.parent
    ON CONFLICT (convention, category) DO UPDATE SET name = excluded.name;
    RETURN NULL;
END
$$;

CREATE OR REPLACE TRIGGER graft_category AFTER INSERT OR UPDATE OR DELETE ON input.own_categories
FOR EACH ROW EXECUTE FUNCTION base.graft_category();
