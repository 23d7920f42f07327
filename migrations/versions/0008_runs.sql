-- Store the results of a series in one row.
--
-- A row for each run of years cost more to write and to index than to compute. The store is a
-- cache, so nothing is carried over: every activity is marked stale, and `init` refreshes it.

CREATE TYPE store.run AS (
    pollutant text COLLATE "C",
    first_year integer,
    last_year integer,
    dimension text COLLATE "C",
    rate double precision,
    tonnes double precision[],
    method text COLLATE "C",
    tier text COLLATE "C",
    source_type text COLLATE "C",
    factor double precision,
    factor_unit text COLLATE "C",
    reference_year integer,
    reference text,
    input_table text COLLATE "C",
    input_id bigint
);
COMMENT ON TYPE store.run IS
'Consecutive years in which one candidate gives an emission: tonnes by year, or a rate per base unit.';

CREATE TABLE store.runs (
    LIKE store.series INCLUDING ALL,
    runs store.run[] NOT NULL
) WITH (parallel_workers = 2);  -- its few pages hide how much work it is to unpack
ALTER TABLE store.runs ALTER runs SET STORAGE EXTERNAL;  -- compressing takes longer than computing
CREATE INDEX ON store.runs (plant);
COMMENT ON TABLE store.runs IS 'Each series that has any emission, with the winners of its years.';
COMMENT ON COLUMN store.runs.runs IS 'The runs of all its pollutants, in no order.';

DROP TABLE store.results;

-- No query filters on these arrays, and counting their elements takes a tenth of a refresh.
ALTER TABLE store.runs ALTER runs SET STATISTICS 0, ALTER amounts SET STATISTICS 0;
ALTER TABLE store.series ALTER amounts SET STATISTICS 0;
ALTER TABLE store.measured ALTER amounts SET STATISTICS 0;
ALTER TABLE store.sums ALTER tonnes SET STATISTICS 0;

ALTER TABLE store.stale DROP CONSTRAINT stale_layer_check;
DELETE FROM store.stale WHERE layer = 'results';
INSERT INTO store.stale (activity, layer) SELECT activity, 'runs' FROM input.activities;
ALTER TABLE store.stale ADD CHECK (layer IN ('series', 'measured', 'runs', 'sums'));
