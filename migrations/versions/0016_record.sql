-- A finished load is closed, and the record says how a file was read and what an upgrade changed.

ALTER TABLE audit.loads ADD written_in xid8;
ALTER TABLE audit.loads ALTER written_in SET DEFAULT pg_current_xact_id();
COMMENT ON COLUMN audit.loads.written_in IS
'The transaction that made the load. No other can add to it. NULL if an earlier release made it.';

ALTER TABLE audit.sources ADD mapping text;
COMMENT ON COLUMN audit.sources.mapping IS 'The mapping by which the file was read, as TOML.';

CREATE TABLE audit.corrections (
    upgraded_at timestamptz,
    old_version text COLLATE "C" NOT NULL,
    new_version text COLLATE "C" NOT NULL,
    convention text COLLATE "C",
    year integer,
    category text COLLATE "C",
    pollutant text COLLATE "C",
    old_value double precision,
    new_value double precision,
    unit text COLLATE "C" NOT NULL,
    PRIMARY KEY (upgraded_at, convention, year, category, pollutant)
);
COMMENT ON TABLE audit.corrections IS
'The figures of report.nfr and report.crf that an upgrade changed, with the same inputs.';
COMMENT ON COLUMN audit.corrections.upgraded_at IS 'When `init` or `restore` made the upgrade.';
COMMENT ON COLUMN audit.corrections.old_version IS 'The release before.';
COMMENT ON COLUMN audit.corrections.new_version IS 'The release after.';
COMMENT ON COLUMN audit.corrections.convention IS 'CRF or NFR.';
COMMENT ON COLUMN audit.corrections.year IS 'The year of the emission.';
COMMENT ON COLUMN audit.corrections.category IS 'The CRF category or NFR row, or a total.';
COMMENT ON COLUMN audit.corrections.pollutant IS 'The gas or air pollutant.';
COMMENT ON COLUMN audit.corrections.old_value IS 'The figure before. NULL if there was no number.';
COMMENT ON COLUMN audit.corrections.new_value IS 'The figure after. NULL if there is no number.';
COMMENT ON COLUMN audit.corrections.unit IS 'The unit of both.';
