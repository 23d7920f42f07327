-- Purpose: what each activity has a figure for, without unpacking engine.totals.
-- Grain:   activity and year in which it has any emission. An emission of zero is one.
-- Rule:    `is_outside` is true if none of its emissions has a part within the EMEP area.
CREATE OR REPLACE VIEW engine.emitting_years AS
SELECT
    activity, year, pollutants AS emitted, 0 = any(tonnes) AS has_a_zero,
    array_remove(inside_tonnes, NULL) = '{}' AS is_outside
FROM engine.packed_sums;
