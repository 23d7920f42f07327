-- A finding says how much it puts at stake.

CREATE TYPE store.stake AS (
    pollutant text COLLATE "C",
    year integer,
    tonnes double precision
);
COMMENT ON TYPE store.stake IS 'The tonnes of one pollutant and year that a finding puts in doubt.';
