-- Purpose: the sums of each activity, from which every table, sheet and comparison is made.
-- Grain:   activity, pollutant, fuel group (empty for production, and for a pollutant that is not split) and year.
-- Rule:    `tonnes` is of the whole country. `covered_tonnes` is what the convention covers: greenhouse gases
--          wherever they are, and air pollutants within the EMEP area (NULL if no stream is there, never 0).
--          The gases are packed first, so a filter on the convention unpacks only its own part.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW engine.totals AS
SELECT
    activity, 'CRF'::text COLLATE "C" AS convention, unnest(pollutants[:gases]) AS pollutant,
    unnest(fuel_groups[:gases]) AS fuel_group, year, unnest(tonnes[:gases]) AS tonnes,
    unnest(tonnes[:gases]) AS covered_tonnes
FROM engine.packed_sums
UNION ALL
SELECT
    activity, 'NFR', unnest(pollutants[gases + 1:]), unnest(fuel_groups[gases + 1:]), year,
    unnest(tonnes[gases + 1:]), unnest((coalesce(inside_tonnes, tonnes))[gases + 1:])
FROM engine.packed_sums;
