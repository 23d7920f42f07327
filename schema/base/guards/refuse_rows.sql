-- Purpose: the rules that span rows hold for plain SQL too.
-- Rule:    after a statement, the view that the trigger names must be empty. The error's detail
--          lists its rows as JSON, from which a load names file and row.
CREATE OR REPLACE FUNCTION base.refuse_rows() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET jit = off SET enable_seqscan = on
AS $$
DECLARE
    offenders json;
BEGIN
    EXECUTE format('SELECT json_agg(o) FROM (TABLE %s LIMIT 100) AS o', tg_argv[0]::regclass)
    INTO offenders;
    IF offenders IS NOT NULL THEN
        RAISE check_violation USING
            message = offenders -> 0 ->> 'message', detail = offenders, constraint = 'refuse_rows';
    END IF;
    RETURN NULL;
END
$$;

CREATE OR REPLACE TRIGGER refuse_negative AFTER INSERT OR UPDATE ON input.factors
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.negative_values');

CREATE OR REPLACE TRIGGER refuse_negative AFTER INSERT OR UPDATE ON input.measurements
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.negative_values');

CREATE OR REPLACE TRIGGER refuse_negative AFTER UPDATE ON input.activities
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.negative_values');

CREATE OR REPLACE TRIGGER refuse_cycles AFTER INSERT OR UPDATE ON input.factors
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.ratio_cycles');

CREATE OR REPLACE TRIGGER refuse_cycles AFTER INSERT OR UPDATE ON input.activities
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.ratio_cycles');

CREATE OR REPLACE TRIGGER refuse_half_totals AFTER INSERT OR UPDATE ON input.activity_data
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.half_totals');

CREATE OR REPLACE TRIGGER refuse_overlaps AFTER INSERT OR UPDATE ON input.measurements
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.overlapping_measurements');

CREATE OR REPLACE TRIGGER refuse_overlaps AFTER UPDATE ON ref.fuels
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.overlapping_measurements');

CREATE OR REPLACE TRIGGER refuse_gross AFTER INSERT OR UPDATE ON input.activity_data
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.unconverted_gross');

CREATE OR REPLACE TRIGGER refuse_gross AFTER UPDATE OR DELETE OR TRUNCATE ON input.fuel_properties
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.unconverted_gross');
