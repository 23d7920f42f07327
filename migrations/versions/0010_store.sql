-- The store keeps its sums by year, the portions of a stream, and what each measurement is set against.
--
-- Analysts read one year at a time. The store is a cache, so nothing is carried over: `init`
-- computes it again.

DROP TABLE store.sums;
CREATE TABLE store.sums (
    activity text COLLATE "C" NOT NULL,
    year integer NOT NULL,
    pollutants text[] COLLATE "C" NOT NULL,
    fuel_groups text[] COLLATE "C" NOT NULL,
    tonnes numeric[] NOT NULL,
    inside_tonnes numeric[],
    PRIMARY KEY (activity, year)
);
CREATE INDEX ON store.sums (year);
ALTER TABLE store.sums
ALTER pollutants SET STATISTICS 0, ALTER fuel_groups SET STATISTICS 0, ALTER tonnes SET STATISTICS 0,
ALTER inside_tonnes SET STATISTICS 0;
COMMENT ON TABLE store.sums IS 'The emissions of an activity in a year, by pollutant and fuel group.';
COMMENT ON COLUMN store.sums.activity IS 'The activity.';
COMMENT ON COLUMN store.sums.year IS 'The year.';
COMMENT ON COLUMN store.sums.pollutants IS 'The gas or air pollutant of each sum.';
COMMENT ON COLUMN store.sums.fuel_groups IS 'Its fuel group. Empty for production, or if not split.';
COMMENT ON COLUMN store.sums.tonnes IS 'The sums. Numeric, so that sums of them are exact.';
COMMENT ON COLUMN store.sums.inside_tonnes IS 'Their parts within the EMEP area. NULL if that is all.';

TRUNCATE store.series, store.measured, store.runs;

ALTER TABLE store.runs DROP runs;
ALTER TYPE store.run ALTER ATTRIBUTE tonnes TYPE double precision;
COMMENT ON TYPE store.run IS
'Consecutive years in which one candidate gives an emission: a rate per base unit, or one year''s tonnes.';
ALTER TABLE store.runs ADD runs store.run[] NOT NULL;
ALTER TABLE store.runs ALTER runs SET STORAGE EXTERNAL, ALTER runs SET STATISTICS 0;
COMMENT ON COLUMN store.runs.runs IS 'The runs of all its pollutants, in no order.';

DO $$
DECLARE
    layer text;
BEGIN
    FOREACH layer IN ARRAY '{store.series, store.runs}'::text[] LOOP
        EXECUTE format(
            'ALTER TABLE %1$s ADD data_stream bigint NOT NULL, ADD portion text COLLATE "C",'
            ' ADD fraction double precision NOT NULL;'
            'COMMENT ON COLUMN %1$s.data_stream IS ''The stream as its activity data names it.'';'
            'COMMENT ON COLUMN %1$s.portion IS ''biogenic, fossil or stored, if it is only that part of it.'';'
            'COMMENT ON COLUMN %1$s.fraction IS ''Its share of that stream.''',
            layer
        );
    END LOOP;
END
$$;

ALTER TABLE store.measured
ADD fuel_group text COLLATE "C",
ADD data_stream bigint NOT NULL,
ADD fraction double precision NOT NULL,
ADD quality text COLLATE "C" NOT NULL,
ADD scope text COLLATE "C" NOT NULL,
ADD expected double precision,
ADD times_expected double precision;
-- No query filters on these, and counting their values would take longer than storing them.
ALTER TABLE store.measured
ALTER dimensions SET STATISTICS 0, ALTER reference SET STATISTICS 0, ALTER basis SET STATISTICS 0,
ALTER tier SET STATISTICS 0, ALTER source_type SET STATISTICS 0, ALTER expected SET STATISTICS 0;
COMMENT ON COLUMN store.measured.fuel_group IS 'The group of the fuel.';
COMMENT ON COLUMN store.measured.data_stream IS 'The stream as its activity data names it.';
COMMENT ON COLUMN store.measured.fraction IS 'Its share of that stream.';
COMMENT ON COLUMN store.measured.quality IS 'accepted or unrepresentative.';
COMMENT ON COLUMN store.measured.scope IS 'total or fossil.';
COMMENT ON COLUMN store.measured.expected IS 'What the stream would emit by its best factor.';
COMMENT ON COLUMN store.measured.times_expected IS
'The whole measurement, over what all its streams would emit so.';

CREATE INDEX ON store.series (lower(years));
CREATE INDEX ON store.series (upper(years));
CREATE INDEX ON store.sums (year) WHERE array_remove(inside_tonnes, NULL) = '{}';

INSERT INTO store.stale (activity, layer)
SELECT activity, unnest('{series, measured, runs, sums}'::text[]) FROM input.activities
ON CONFLICT DO NOTHING;
