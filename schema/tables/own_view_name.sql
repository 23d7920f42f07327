-- Purpose: tables.all_rows and tables.in_year run with their owner's rights, for the sake of the public
--          views. They must not pass those rights on to anyone else's view.
-- Rule:    the name of the view, if tierfall installed it; otherwise an error.
CREATE OR REPLACE FUNCTION tables.own_view_name(shape regtype) RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM audit.installation WHERE shape::text = ANY(definitions)) THEN
        RAISE insufficient_privilege USING message = 'this function reads only the views of tierfall';
    END IF;
    RETURN shape::text;
END
$$;
