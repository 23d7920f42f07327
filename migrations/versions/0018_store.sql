-- The store keeps each stream's share within the EMEP area, which nearly every table asks for, and
-- packs the greenhouse gases first. It is a cache: `init` computes all of it again, as the rules are new.

CREATE TABLE store.inside_shares (
    activity text COLLATE "C" NOT NULL,
    stream bigint NOT NULL,
    year integer NOT NULL,
    share double precision NOT NULL,
    PRIMARY KEY (activity, stream, year)
);
COMMENT ON TABLE store.inside_shares IS 'The streams that do not lie wholly within the EMEP area.';
COMMENT ON COLUMN store.inside_shares.activity IS 'The activity.';
COMMENT ON COLUMN store.inside_shares.stream IS 'The stream.';
COMMENT ON COLUMN store.inside_shares.year IS 'The year.';
COMMENT ON COLUMN store.inside_shares.share IS 'The fraction of it that does.';

ALTER TABLE store.stale DROP CONSTRAINT stale_layer_check,
ADD CONSTRAINT stale_layer_check CHECK (layer IN ('series', 'inside_shares', 'measured', 'runs', 'sums'));

-- The rules often ask for an activity's factors of a few pollutants.
DROP INDEX input.factors_activity_idx;
CREATE INDEX ON input.factors (activity, pollutant);

-- The greenhouse gas tables read an eighth of what is packed, and the air pollutant tables the rest.
TRUNCATE store.runs, store.sums;
ALTER TABLE store.runs ADD gases integer NOT NULL;
ALTER TABLE store.sums ADD gases integer NOT NULL;
COMMENT ON COLUMN store.runs.runs IS 'The runs of all its pollutants, the greenhouse gases first.';
COMMENT ON COLUMN store.runs.gases IS 'How many of the runs are of greenhouse gases.';
COMMENT ON COLUMN store.sums.gases IS 'How many of the sums are of greenhouse gases. They come first.';
