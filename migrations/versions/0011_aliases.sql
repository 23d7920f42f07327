-- Other names that a load reads, and whether a mix of gases was stated in CO2 equivalents.

-- Each list has a column of its own beside `name`, so that a foreign key can hold the name to it.
CREATE TABLE input.aliases (
    list text COLLATE "C" NOT NULL CHECK (
        list IN ('plant', 'activity', 'fuel', 'pollutant', 'province', 'unit')
    ),
    alias text COLLATE "C" NOT NULL CHECK (ref.is_name(alias)),
    name text COLLATE "C" NOT NULL,
    plant text COLLATE "C" REFERENCES input.plants (plant)
    GENERATED ALWAYS AS (CASE WHEN list = 'plant' THEN name END) STORED,
    activity text COLLATE "C" REFERENCES input.activities (activity)
    GENERATED ALWAYS AS (CASE WHEN list = 'activity' THEN name END) STORED,
    fuel text COLLATE "C" REFERENCES ref.fuels (fuel)
    GENERATED ALWAYS AS (CASE WHEN list = 'fuel' THEN name END) STORED,
    pollutant text COLLATE "C" REFERENCES ref.pollutants
    GENERATED ALWAYS AS (CASE WHEN list = 'pollutant' THEN name END) STORED,
    province text COLLATE "C" REFERENCES ref.provinces (province)
    GENERATED ALWAYS AS (CASE WHEN list = 'province' THEN name END) STORED,
    unit text COLLATE "C" REFERENCES ref.units (unit)
    GENERATED ALWAYS AS (CASE WHEN list = 'unit' THEN name END) STORED,
    LIKE audit.provenance INCLUDING ALL,
    UNIQUE (list, alias)
);
COMMENT ON TABLE input.aliases IS 'Other names that a load reads, such as a plant''s under a former owner.';
COMMENT ON COLUMN input.aliases.list IS 'plant, activity, fuel, pollutant, province or unit.';
COMMENT ON COLUMN input.aliases.alias IS 'The other name.';
COMMENT ON COLUMN input.aliases.name IS 'The code that it stands for.';
COMMENT ON COLUMN input.aliases.plant IS 'The code, if the list is plant.';
COMMENT ON COLUMN input.aliases.activity IS 'The code, if the list is activity.';
COMMENT ON COLUMN input.aliases.fuel IS 'The code, if the list is fuel.';
COMMENT ON COLUMN input.aliases.pollutant IS 'The code, if the list is pollutant.';
COMMENT ON COLUMN input.aliases.province IS 'The code, if the list is province.';
COMMENT ON COLUMN input.aliases.unit IS 'The symbol, if the list is unit.';

ALTER TABLE input.measurements ADD stated_as_co2e boolean NOT NULL DEFAULT FALSE;
COMMENT ON COLUMN input.measurements.stated_as_co2e IS
'True if the unit of a mix of gases said CO2e. A mix is taken as CO2 equivalents either way.';
ALTER TABLE input.factors ADD stated_as_co2e boolean NOT NULL DEFAULT FALSE;
COMMENT ON COLUMN input.factors.stated_as_co2e IS
'True if the unit of a mix of gases said CO2e. A mix is taken as CO2 equivalents either way.';
