-- Purpose: the fallback of one activity, step by step: its emissions before anything is subtracted.
-- Grain:   series, pollutant and candidate; `years` is where it gives the emission.
-- Rule:    each step takes the list that the one before has left. The list starts as engine.candidates,
--          unless the caller gives another: the back-test leaves measurements out.
CREATE OR REPLACE FUNCTION engine.fallback(of_activity text, list engine.candidate[] = NULL)
RETURNS engine.candidate[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    list := coalesce(list, ARRAY(SELECT c FROM engine.candidates(of_activity) AS c));
    IF EXISTS (SELECT FROM unnest(list) WHERE (origin).method = 'ratio') THEN
        list := ARRAY(SELECT c FROM engine.with_usable_ratios(list) AS c);
    END IF;
    list := ARRAY(SELECT c FROM engine.winners(list) AS c);
    IF (SELECT scale_particles FROM engine.method_settings) THEN
        list := ARRAY(SELECT c FROM engine.with_scaled_particles(of_activity, list) AS c);
    END IF;
    list := ARRAY(SELECT c FROM engine.with_ratios_applied(list) AS c);
    RETURN list || ARRAY(SELECT c FROM engine.pah_sums(of_activity, list) AS c);
END
$$;
