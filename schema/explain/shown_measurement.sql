-- Purpose: a measurement as it was given, in words.
-- Rule:    a detection limit keeps its mark, and a concentration its flow and hours.
CREATE OR REPLACE FUNCTION calc.shown_measurement(m input.measurements) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat(
    CASE WHEN (m).below_limit THEN 'half of <' END, calc.shown((m).value), ' ', (m).unit,
    ' × ' || calc.shown((m).flow_nm3_per_h) || ' Nm3/h × ' || calc.shown((m).hours) || ' h',
    CASE WHEN (m).scope = 'fossil' THEN ' of fossil origin' END,
    CASE WHEN (m).activity IS NULL THEN ' for the whole site' END
);

COMMENT ON FUNCTION calc.shown_measurement IS 'A measurement as it was given.';
