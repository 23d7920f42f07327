-- The store keeps its sums by year.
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
    PRIMARY KEY (activity, year)
);
CREATE INDEX ON store.sums (year);
ALTER TABLE store.sums
ALTER pollutants SET STATISTICS 0, ALTER fuel_groups SET STATISTICS 0, ALTER tonnes SET STATISTICS 0;
COMMENT ON TABLE store.sums IS 'The emissions of an activity in a year, by pollutant and fuel group.';
COMMENT ON COLUMN store.sums.activity IS 'The activity.';
COMMENT ON COLUMN store.sums.year IS 'The year.';
COMMENT ON COLUMN store.sums.pollutants IS 'The gas or air pollutant of each sum.';
COMMENT ON COLUMN store.sums.fuel_groups IS 'Its fuel group. Empty for production, or if not split.';
COMMENT ON COLUMN store.sums.tonnes IS 'The sums. Numeric, so that sums of them are exact.';

INSERT INTO store.stale (activity, layer)
SELECT activity, 'sums' FROM input.activities
ON CONFLICT DO NOTHING;
