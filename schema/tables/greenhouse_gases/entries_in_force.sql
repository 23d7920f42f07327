-- Purpose: the given numbers of the CRT that count.
-- Grain:   entry.
-- Rule:    all but tables.replaced_entries.
CREATE OR REPLACE VIEW tables.entries_in_force AS
SELECT e.year::integer AS year, e.crf, coalesce(e.part, 'none') AS part, e.item, e.value::numeric AS value, e.imported
FROM input.crt_entries AS e
WHERE
    e.value IS NOT NULL
    AND NOT EXISTS (SELECT FROM tables.replaced_entries AS r WHERE (r.year, r.id) = (e.year, e.id));
