-- Purpose: the place of a category in its tree.
-- Rule:    the category itself, then each code above it, nearest first. Empty for NULL.
CREATE OR REPLACE FUNCTION base.lineage(tree text, code text) RETURNS text[]
LANGUAGE plpgsql STABLE PARALLEL SAFE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
    codes text[] := '{}';
BEGIN
    WHILE code IS NOT NULL AND code <> ALL(codes) LOOP
        codes := codes || code;
        code := (
            SELECT parent FROM ref.categories
            WHERE convention = tree COLLATE "C" AND category = code COLLATE "C"
        );
    END LOOP;
    RETURN codes;
END
$$;
