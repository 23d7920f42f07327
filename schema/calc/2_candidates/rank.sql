-- Purpose: the whole order of the fallback, as one number. The lowest rank wins.
-- Rule:    each digit settles a tie in those before it:
--            1st  the step: see calc.steps. CORINAIR's factors (CR) are defaults too.
--            2nd  0 if it names a plant
--            3rd  0 if it names an abatement technique
--            4th  0 if it names a technology
--            5th  0 if it names the activity, else how far up its category is; 9 for a mass balance
--            6th  0 for Tier 3, 1 for Tier 2, 2 for Tier 1
CREATE OR REPLACE FUNCTION calc.rank(
    source_type text, plant text, abatement text, technology text, distance integer, tier text
) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
CASE
    WHEN source_type IN ('D', 'CR') THEN calc.rank_of('default factor')
    WHEN source_type = 'CS' THEN calc.rank_of('country-specific factor')
    WHEN source_type = 'M' THEN calc.rank_of('factor from a model')
    WHEN source_type = 'OTH' THEN calc.rank_of('factor of type OTH')
    WHEN plant IS NULL THEN calc.rank_of('PS factor')
    ELSE calc.rank_of('plant factor')
END
+ 10000 * (plant IS NULL)::integer
+ 1000 * (abatement IS NULL)::integer
+ 100 * (technology IS NULL)::integer
+ 10 * distance
+ CASE tier WHEN 'T3' THEN 0 WHEN 'T2' THEN 1 ELSE 2 END;

COMMENT ON FUNCTION calc.rank IS 'The place of a factor in the fallback. The lowest wins.';
