-- Purpose: a long sum in a message, with the same digits in whatever order it is added up.
-- Rule:    as calc.shown of the exact sum. That is slow, so it is taken only where the last digit is in doubt.
CREATE OR REPLACE FUNCTION calc.shown_sum(figures double precision[]) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
    SELECT
        CASE
            WHEN calc.shown(sum(f) - 1e-11 * sum(abs(f))) = calc.shown(sum(f) + 1e-11 * sum(abs(f)))
                THEN calc.shown(sum(f))
            ELSE (SELECT calc.shown(sum(exact::numeric)::double precision) FROM unnest(figures) AS exact)
        END
    FROM unnest(figures) AS f
);

COMMENT ON FUNCTION calc.shown_sum IS 'The sum of some figures, to seven significant digits.';
