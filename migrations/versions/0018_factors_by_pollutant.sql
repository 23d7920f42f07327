-- The rules often ask for an activity's factors of a few pollutants.

DROP INDEX input.factors_activity_idx;
CREATE INDEX ON input.factors (activity, pollutant);
