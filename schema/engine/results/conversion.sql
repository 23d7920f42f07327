-- Purpose: a stream's quantity in one dimension per unit of another.
-- Rule:    NULL in a year in which it has none.
CREATE OR REPLACE FUNCTION engine.conversion(s engine.series, year integer, given text, wanted text)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN given = wanted THEN 1
    ELSE engine.quantity(s, year, wanted) / nullif(engine.quantity(s, year, given), 0)
END;
