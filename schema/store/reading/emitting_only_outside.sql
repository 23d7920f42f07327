-- Purpose: find, without unpacking any stream, the few activities that may lie wholly outside the EMEP area.
-- Grain:   activity and year.
-- Rule:    it has emissions, and none of them has a part inside.
CREATE OR REPLACE VIEW calc.emitting_only_outside AS
SELECT activity, year FROM calc.sums WHERE array_remove(inside_tonnes, NULL) = '{}';

COMMENT ON VIEW calc.emitting_only_outside IS 'The years in which all of an activity''s emissions lie outside.';
