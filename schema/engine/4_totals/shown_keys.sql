-- Purpose: the keys of a cell that has no number, from its row of engine.cell_keys, if any.
-- Rule:    what is not declared is NE, or NR before the pollutant must be reported.
CREATE OR REPLACE FUNCTION engine.shown_keys(key_set integer, undeclared boolean, too_early boolean)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(key_set, 0) | CASE
    WHEN NOT undeclared THEN 0
    WHEN too_early THEN base.key_set('NR')
    ELSE base.key_set('NE')
END;
