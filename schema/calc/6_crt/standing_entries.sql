-- Purpose: the given numbers of the CRT that count.
-- Grain:   entry.
-- Rule:    all but calc.replaced_entries.
CREATE OR REPLACE VIEW calc.standing_entries AS
SELECT e.year::integer AS year, e.crf, coalesce(e.part, 'none') AS part, e.item, e.value::numeric AS value
FROM input.crt_entries AS e
WHERE
    e.value IS NOT NULL
    AND NOT EXISTS (SELECT FROM calc.replaced_entries AS r WHERE (r.year, r.id) = (e.year, e.id));

COMMENT ON VIEW calc.standing_entries IS 'The numbers of input.crt_entries that have not given way.';
