-- Purpose: the given numbers of the CRT that count.
-- Grain:   entry.
-- Rule:    all but tables.replaced_entries. Liquid fuels that are not split go to the row that their emissions have.
CREATE OR REPLACE VIEW tables.entries_in_force AS
SELECT
    e.year::integer AS year, e.crf, tables.fuel_part(e.crf, e.part, NULL) AS part, e.item, e.value::numeric AS value,
    e.imported
FROM input.crt_entries AS e
WHERE
    e.value IS NOT NULL
    AND NOT EXISTS (SELECT FROM tables.replaced_entries AS r WHERE (r.year, r.id) = (e.year, e.id));
