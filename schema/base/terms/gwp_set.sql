-- Purpose: the global warming potentials in force.
-- Rule:    the session's choice (SET tierfall.gwp = 'AR4'), else the inventory's setting, else AR5.
--          An unknown set is an error, never a table of blanks.
CREATE OR REPLACE FUNCTION base.gwp_set() RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
    chosen text := coalesce(
        upper(nullif(current_setting('tierfall.gwp', TRUE), '')),
        (SELECT value FROM input.settings WHERE setting = 'gwp'),
        'AR5'
    );
BEGIN
    IF NOT EXISTS (SELECT FROM ref.gwp WHERE gwp_set = chosen) THEN
        RAISE invalid_parameter_value USING message = format(
            'unknown GWP set %L: use one of %s',
            chosen, (SELECT string_agg(DISTINCT gwp_set, ', ') FROM ref.gwp)
        );
    END IF;
    RETURN chosen;
END
$$;
