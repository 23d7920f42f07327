-- The EMEP area, the grid's weights, reporting thresholds and commitments.

ALTER TABLE ref.provinces
ADD in_emep boolean NOT NULL DEFAULT TRUE,
ADD outside_for text COLLATE "C" CHECK (outside_for ~ '^[A-Z]{2}$');
COMMENT ON COLUMN ref.provinces.in_emep IS
'False outside the EMEP area. Its air pollutants then leave Annex I, Annex VI and the grid.';
COMMENT ON COLUMN ref.provinces.outside_for IS
'The country (ISO2) whose province is meant by in_emep = no, since another may use the same code. NULL is any.';

-- Another country may have loaded its own provinces over these two codes, and they must stay in.
-- No analyst makes this change, so it is kept out of the history.
ALTER TABLE ref.provinces DISABLE TRIGGER USER;
UPDATE ref.provinces AS p
SET
    in_emep = FALSE,
    outside_for = 'ES',
    aliases = island.names
FROM (VALUES ('35', ARRAY['Las Palmas', 'Palmas']), ('38', ARRAY['Tenerife'])) AS island (province, names)
WHERE
    p.province = island.province
    AND coalesce((SELECT value = 'ES' FROM input.settings WHERE setting = 'country'), p.name ~* any(island.names));
ALTER TABLE ref.provinces ENABLE TRIGGER USER;

CREATE TABLE input.grid_weights (
    activity text COLLATE "C" REFERENCES input.activities (activity),
    province text COLLATE "C" REFERENCES ref.provinces (province),
    longitude ref.number NOT NULL CHECK (longitude BETWEEN -180 AND 180),
    latitude ref.number NOT NULL CHECK (latitude BETWEEN -90 AND 90),
    from_year ref.year,
    to_year ref.year,
    weight ref.amount NOT NULL,
    LIKE audit.provenance INCLUDING ALL,
    CONSTRAINT period_in_order CHECK (from_year <= to_year),
    CONSTRAINT weight_periods_apart EXCLUDE USING gist (
        input.fingerprint(activity, province, longitude::numeric::text, latitude::numeric::text) WITH =,
        input.period(from_year, to_year) WITH &&
    ) DEFERRABLE
);
CREATE INDEX ON input.grid_weights (activity);
COMMENT ON TABLE input.grid_weights IS
'Points, such as towns with their population, that share emissions among the cells of the grid.';
COMMENT ON COLUMN input.grid_weights.activity IS 'The activity. NULL is any without weights of its own.';
COMMENT ON COLUMN input.grid_weights.province IS
'Where the point lies. With NULL it serves only emissions that have no province.';
COMMENT ON COLUMN input.grid_weights.longitude IS 'Degrees east, in WGS84.';
COMMENT ON COLUMN input.grid_weights.latitude IS 'Degrees north, in WGS84.';
COMMENT ON COLUMN input.grid_weights.from_year IS 'The first year. NULL is open.';
COMMENT ON COLUMN input.grid_weights.to_year IS 'The last year, included. NULL is open.';
COMMENT ON COLUMN input.grid_weights.weight IS 'Its weight, on one scale for all the points of the activity.';

CREATE TABLE ref.thresholds (
    pollutant text COLLATE "C" NOT NULL UNIQUE REFERENCES ref.pollutants,
    kg_per_year ref.amount NOT NULL,
    LIKE audit.provenance INCLUDING ALL
);
COMMENT ON TABLE ref.thresholds IS 'What a facility must emit to be reported as a large point source.';
COMMENT ON COLUMN ref.thresholds.pollutant IS 'The air pollutant.';
COMMENT ON COLUMN ref.thresholds.kg_per_year IS 'The emission that the whole facility must exceed.';

CREATE TABLE input.commitments (
    country text COLLATE "C" CHECK (country ~ '^[A-Z]{2}$'),
    pollutant text COLLATE "C" NOT NULL REFERENCES ref.pollutants,
    base_year ref.year NOT NULL,
    from_year ref.year NOT NULL,
    to_year ref.year,
    reduction_pct ref.number NOT NULL CHECK (reduction_pct BETWEEN -100 AND 100),
    convention text COLLATE "C" GENERATED ALWAYS AS ('NFR') STORED,
    LIKE audit.provenance INCLUDING ALL,
    CONSTRAINT commitment_is_air_pollutant FOREIGN KEY (pollutant, convention)
    REFERENCES ref.pollutants (pollutant, convention),
    CONSTRAINT period_in_order CHECK (from_year <= to_year),
    CONSTRAINT base_year_comes_first CHECK (base_year <= from_year),
    CONSTRAINT commitment_periods_apart EXCLUDE USING gist (
        input.fingerprint(country, pollutant) WITH =,
        input.period(from_year, to_year) WITH &&
    ) DEFERRABLE
);
COMMENT ON TABLE input.commitments IS 'The reductions of air pollutants that a country is bound to.';
COMMENT ON COLUMN input.commitments.country IS
'It counts only if the setting country is this one. NULL is the inventory''s own, and comes first.';
COMMENT ON COLUMN input.commitments.pollutant IS 'The air pollutant.';
COMMENT ON COLUMN input.commitments.base_year IS 'The year that the reduction is counted from.';
COMMENT ON COLUMN input.commitments.from_year IS 'The first year in which it must be met.';
COMMENT ON COLUMN input.commitments.to_year IS 'The last year, included. NULL is open.';
COMMENT ON COLUMN input.commitments.reduction_pct IS 'Per cent of the base year''s total. Negative allows a rise.';
COMMENT ON COLUMN input.commitments.convention IS
'Always NFR: it lets the foreign key refuse a greenhouse gas.';

-- The keys of one year are read without those of the others.
CREATE INDEX ON input.measurements (year) WHERE notation_key IS NOT NULL;
CREATE INDEX ON input.reported_activity (year);
