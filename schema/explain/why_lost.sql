-- Purpose: put the difference between two ranks into words.
-- Rule:    the first digit in which they differ: see calc.rank.
CREATE OR REPLACE FUNCTION calc.why_lost(loser integer, winner integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN calc.step_of(loser) <> calc.step_of(winner) THEN 'a ' || calc.step_of(winner) || ' comes first'
    WHEN loser / 10000 <> winner / 10000 THEN 'the winner names the plant'
    WHEN loser / 1000 <> winner / 1000 THEN 'the winner names the abatement technique'
    WHEN loser / 100 <> winner / 100 THEN 'the winner names the technology'
    WHEN loser / 10 % 10 = 9 THEN 'a typed factor beats a mass balance'
    WHEN loser / 10 <> winner / 10 THEN 'the winner names the activity, or a deeper category'
    WHEN loser <> winner THEN 'the winner has a higher tier'
    ELSE 'it ties with the winner, whose technique is first in the alphabet'
END;

COMMENT ON FUNCTION calc.why_lost IS 'Why a candidate of one rank loses to one of another.';
