-- Keep a submission packed by series of years, and remember what was confidential in it.
--
-- A row for each cell and each run took longer to write than to compute. Submissions that are frozen
-- already stay in archive.cells and archive.results, and imported ones go on being kept in archive.cells.

ALTER TABLE archive.submissions
ADD errors integer CHECK (errors >= 0),
ADD years integer[],
ADD cell_years integer[],
ADD secret_plants text[] COLLATE "C";
COMMENT ON COLUMN archive.submissions.errors IS
'The errors that stood open when it was frozen. NULL if they were not counted.';
COMMENT ON COLUMN archive.submissions.years IS 'The years of the inventory. NULL unless it is kept packed.';
COMMENT ON COLUMN archive.submissions.cell_years IS 'Those, and the years that only the energy balance has.';
COMMENT ON COLUMN archive.submissions.secret_plants IS
'The plants that were confidential. NULL unless it is kept packed.';

COMMENT ON TABLE archive.cells IS 'Every cell of a submission that was imported, or frozen by release 0.2.0.';
COMMENT ON TABLE archive.results IS 'The emissions of each stream in a submission frozen by release 0.2.0.';

CREATE TABLE archive.cell_series (
    submission text COLLATE "C" NOT NULL,
    official_table text COLLATE "C" NOT NULL,
    category text COLLATE "C" NOT NULL,
    part text COLLATE "C" NOT NULL,
    item text COLLATE "C" NOT NULL,
    year_list smallint[] NOT NULL,
    numbers double precision[] NOT NULL,
    texts text[] NOT NULL,
    hidden int4multirange,
    PRIMARY KEY (submission, official_table, category, part, item)
);
ALTER TABLE archive.cell_series
ALTER year_list SET STATISTICS 0, ALTER numbers SET STATISTICS 0, ALTER texts SET STATISTICS 0,
ALTER hidden SET STATISTICS 0;
COMMENT ON TABLE archive.cell_series IS 'Each cell of the official tables as it was frozen, with all its years.';
COMMENT ON COLUMN archive.cell_series.submission IS 'The submission.';
COMMENT ON COLUMN archive.cell_series.official_table IS 'The table.';
COMMENT ON COLUMN archive.cell_series.category IS 'The row.';
COMMENT ON COLUMN archive.cell_series.part IS 'The fuel group or plant within the row, or empty.';
COMMENT ON COLUMN archive.cell_series.item IS 'The column.';
COMMENT ON COLUMN archive.cell_series.year_list IS 'The years in which the cell exists, in no order.';
COMMENT ON COLUMN archive.cell_series.numbers IS 'Its number in each of them.';
COMMENT ON COLUMN archive.cell_series.texts IS 'Its notation key or its words in each of them.';
COMMENT ON COLUMN archive.cell_series.hidden IS 'The years in which public output shows a number as C.';

CREATE TYPE archive.run AS (
    pollutant text COLLATE "C",
    first_year integer,
    last_year integer,
    dimension text COLLATE "C",
    rate double precision,
    tonnes double precision,
    method text COLLATE "C",
    tier text COLLATE "C",
    source_type text COLLATE "C",
    factor double precision,
    factor_unit text COLLATE "C",
    reference_year integer,
    reference text
);
COMMENT ON TYPE archive.run IS
'Consecutive years with one method for a pollutant: a rate per base unit, or one year''s tonnes.';

CREATE TABLE archive.runs (
    submission text COLLATE "C" NOT NULL,
    activity text COLLATE "C" NOT NULL,
    series bigint NOT NULL,
    stream bigint NOT NULL,
    data_stream bigint NOT NULL,
    fraction double precision NOT NULL,
    plant text COLLATE "C",
    province text COLLATE "C",
    technology text COLLATE "C",
    fuel text COLLATE "C",
    fuel_group text COLLATE "C",
    filled text COLLATE "C",
    crf text COLLATE "C",
    co2_crf text COLLATE "C",
    nfr text COLLATE "C",
    dimensions text[] COLLATE "C" NOT NULL,
    year_list integer[] NOT NULL,
    amounts double precision[][] NOT NULL,
    inside double precision[],
    runs archive.run[] NOT NULL,
    PRIMARY KEY (submission, activity, series)
);
ALTER TABLE archive.runs
ALTER runs SET STORAGE EXTERNAL,  -- compressing takes longer than all the rest
ALTER runs SET STATISTICS 0, ALTER amounts SET STATISTICS 0, ALTER inside SET STATISTICS 0;
COMMENT ON TABLE archive.runs IS 'Each series of a frozen submission that has any emission, with its methods.';
COMMENT ON COLUMN archive.runs.submission IS 'The submission.';
COMMENT ON COLUMN archive.runs.activity IS 'The activity.';
COMMENT ON COLUMN archive.runs.series IS 'The series.';
COMMENT ON COLUMN archive.runs.stream IS 'The stream.';
COMMENT ON COLUMN archive.runs.data_stream IS 'The stream as its activity data names it.';
COMMENT ON COLUMN archive.runs.fraction IS 'Its share of that stream, where a fuel is partly biogenic.';
COMMENT ON COLUMN archive.runs.plant IS 'The plant.';
COMMENT ON COLUMN archive.runs.province IS 'The province of provincial data.';
COMMENT ON COLUMN archive.runs.technology IS 'The technology.';
COMMENT ON COLUMN archive.runs.fuel IS 'The fuel.';
COMMENT ON COLUMN archive.runs.fuel_group IS 'Its group.';
COMMENT ON COLUMN archive.runs.filled IS 'How a gap in the activity data was filled.';
COMMENT ON COLUMN archive.runs.crf IS 'The CRF category of the activity.';
COMMENT ON COLUMN archive.runs.co2_crf IS 'Where its CO2 was reported: elsewhere, for biomass.';
COMMENT ON COLUMN archive.runs.nfr IS 'The NFR row of the activity.';
COMMENT ON COLUMN archive.runs.dimensions IS 'The dimensions in which the quantity is known.';
COMMENT ON COLUMN archive.runs.year_list IS 'The years, in order.';
COMMENT ON COLUMN archive.runs.amounts IS 'The quantities in base units, by year and dimension.';
COMMENT ON COLUMN archive.runs.inside IS 'The share within the EMEP area in each year. NULL for all of it.';
COMMENT ON COLUMN archive.runs.runs IS 'The runs of all its pollutants, in no order.';

ALTER TABLE archive.series ADD data_stream bigint, ADD fraction double precision;
COMMENT ON COLUMN archive.series.data_stream IS 'The stream as its activity data names it. NULL for `stream`.';
COMMENT ON COLUMN archive.series.fraction IS 'Its share of that stream. NULL for all of it.';
