-- Purpose: a measurement as it was given, in words.
-- Rule:    a detection limit keeps its mark, and a concentration its flow and hours.
CREATE OR REPLACE FUNCTION review.measurement_text(m input.measurements) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat(
    CASE WHEN (m).below_limit THEN 'half of <' END, base.figure_text((m).value), ' ', (m).unit,
    ' × ' || base.figure_text((m).flow_nm3_per_h) || ' Nm3/h × ' || base.figure_text((m).hours) || ' h',
    CASE WHEN (m).scope = 'fossil' THEN ' of fossil origin' END,
    CASE WHEN (m).activity IS NULL THEN ' for the whole site' END
);
