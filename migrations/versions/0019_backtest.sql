-- The store keeps what the back-test compares each measurement with, since the fallback finds it on
-- the way. It is a cache: `init` computes all of it again, as the rules are new.

CREATE TYPE store.estimate AS (
    pollutant text COLLATE "C",
    years int4range,
    method text COLLATE "C",
    dimension text COLLATE "C",
    rate double precision,
    tonnes double precision
);
COMMENT ON TYPE store.estimate IS 'A candidate, and the years that it would win but for a measurement.';

TRUNCATE store.measured, store.runs;

ALTER TABLE store.measured ADD by_default double precision, ALTER by_default SET STATISTICS 0;
COMMENT ON COLUMN store.measured.by_default IS 'What the stream would emit by its best default factor.';

-- Arrays that are read element by element are never compressed.
ALTER TABLE store.runs ADD displaced store.estimate[];
ALTER TABLE store.runs ALTER displaced SET STORAGE EXTERNAL, ALTER displaced SET STATISTICS 0,
ALTER amounts SET STORAGE EXTERNAL, ALTER year_list SET STORAGE EXTERNAL;
COMMENT ON COLUMN store.runs.displaced IS 'The candidates that only a measurement keeps from winning.';
