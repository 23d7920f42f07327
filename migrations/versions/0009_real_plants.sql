-- What real plants report: site totals, concentrations, efficiencies, recoveries and closures.

ALTER TABLE input.settings
DROP CONSTRAINT known_setting,
ADD CONSTRAINT known_setting CHECK (
    (setting = 'country' AND value ~ '^[A-Z]{2}$')
    OR (setting = 'gwp' AND value ~ '^AR[456]$')
    OR (setting = 'base_year' AND value ~ '^(19|20)\d\d$')
    OR (setting = 'reference_min_share' AND value ~ '^(none|0(\.\d{1,9})?|1(\.0{1,9})?)$')
    OR (setting = 'reference_max_ratio' AND value ~ '^(none|[1-9]\d{0,8}(\.\d{1,9})?)$')
    OR (setting = 'implicit_method' AND value IN ('nearest', 'interpolate'))
    OR (setting = 'scale_particles' AND value IN ('yes', 'no'))
);
COMMENT ON COLUMN input.settings.setting IS
'country, gwp, base_year, reference_min_share, reference_max_ratio, implicit_method or scale_particles.';

ALTER TABLE input.activities ADD burns_fuel boolean, ADD description text;
COMMENT ON COLUMN input.activities.burns_fuel IS
'Whether its fuels are burned, so that a mass balance applies. NULL is yes, except under 1B (but for flaring) and 2D.';
COMMENT ON COLUMN input.activities.description IS 'The process, in words, for its methodology sheet.';

ALTER TABLE input.plants
ADD opened ref.year,
ADD closed ref.year,
ADD CONSTRAINT period_in_order CHECK (opened <= closed);
COMMENT ON COLUMN input.plants.opened IS 'The first year of operation.';
COMMENT ON COLUMN input.plants.closed IS 'The last year of operation.';

ALTER TABLE input.fuel_properties
ADD sulphur_retention_pct ref.amount CHECK (sulphur_retention_pct <= 100),
ADD biogenic_pct ref.amount CHECK (biogenic_pct <= 100),
ADD net_to_gross ref.amount CHECK (net_to_gross > 0 AND net_to_gross <= 1),
ADD CONSTRAINT one_retention_at_a_time EXCLUDE USING gist (
    input.fingerprint(fuel, plant, is_default::integer::text) WITH =,
    input.period(from_year, to_year) WITH &&
) WHERE (sulphur_retention_pct IS NOT NULL) DEFERRABLE,
ADD CONSTRAINT one_biogenic_share_at_a_time EXCLUDE USING gist (
    input.fingerprint(fuel, plant, is_default::integer::text) WITH =,
    input.period(from_year, to_year) WITH &&
) WHERE (biogenic_pct IS NOT NULL) DEFERRABLE,
ADD CONSTRAINT one_net_to_gross_at_a_time EXCLUDE USING gist (
    input.fingerprint(fuel, plant, is_default::integer::text) WITH =,
    input.period(from_year, to_year) WITH &&
) WHERE (net_to_gross IS NOT NULL) DEFERRABLE;
COMMENT ON COLUMN input.fuel_properties.sulphur_retention_pct IS
'Per cent of the sulphur that stays in the ash.';
COMMENT ON COLUMN input.fuel_properties.biogenic_pct IS
'Per cent of the fuel that is biomass. That share of its use and emissions goes to the group biomass.';
COMMENT ON COLUMN input.fuel_properties.net_to_gross IS
'Net over gross calorific value. It converts energy that is given as gross.';

CREATE INDEX ON input.activity_data (activity) WHERE dimension = 'gross_energy';

ALTER TABLE input.abatement ADD efficiency_pct ref.amount CHECK (efficiency_pct <= 100);
COMMENT ON COLUMN input.abatement.efficiency_pct IS
'Per cent removed. It reduces a mass balance, and a factor that names neither a plant nor a technique.';

ALTER TABLE input.implicit_rules
ADD interpolate boolean NOT NULL DEFAULT FALSE,
ADD CONSTRAINT year_or_interpolation CHECK (NOT interpolate OR reference_year IS NULL);
COMMENT ON COLUMN input.implicit_rules.reference_year IS
'The year to take the factor from. NULL (none, in a file) switches implicit factors off, unless `interpolate`.';
COMMENT ON COLUMN input.implicit_rules.interpolate IS
'True (the reference year `interpolate`, in a file) for a straight line between the measured years.';

ALTER TABLE input.gap_rules
DROP CONSTRAINT gap_rules_method_check,
ADD CHECK (method IN ('interpolation', 'surrogate', 'carry_forward'));
COMMENT ON COLUMN input.gap_rules.method IS 'interpolation, surrogate or carry_forward.';

-- The unit is a mass, or else a mass over a volume: one of two foreign keys checks it. Overlaps with
-- a whole site or a fossil figure depend on more than the rows' keys, and are refused by a trigger.
ALTER TABLE ref.factor_units ADD UNIQUE (unit, dimension);
ALTER TABLE input.measurements
DROP dimension,
DROP CONSTRAINT measurements_quality_check,
DROP CONSTRAINT measurements_apart,
ALTER activity DROP NOT NULL,
ADD scope text COLLATE "C" NOT NULL DEFAULT 'total' CHECK (scope IN ('total', 'fossil')),
ADD includes_plants boolean NOT NULL DEFAULT FALSE,
ADD below_limit boolean NOT NULL DEFAULT FALSE,
ADD flow_nm3_per_h ref.amount,
ADD hours ref.amount CHECK (hours <= 8784);
ALTER TABLE input.measurements
ADD dimension text COLLATE "C" GENERATED ALWAYS AS (CASE WHEN hours IS NULL THEN 'mass' END) STORED,
ADD per text COLLATE "C" GENERATED ALWAYS AS (CASE WHEN hours IS NOT NULL THEN 'volume' END) STORED,
ADD FOREIGN KEY (unit, dimension) REFERENCES ref.units (unit, dimension),
ADD FOREIGN KEY (unit, per) REFERENCES ref.factor_units (unit, dimension),
ADD CHECK (quality IN ('accepted', 'unrepresentative', 'rejected')),
ADD CONSTRAINT flow_with_hours CHECK ((flow_nm3_per_h IS NULL) = (hours IS NULL)),
ADD CONSTRAINT site_names_a_plant CHECK (
    activity IS NOT NULL OR (plant IS NOT NULL AND technology IS NULL)
),
ADD CONSTRAINT total_names_no_plant CHECK (NOT includes_plants OR plant IS NULL),
ADD CONSTRAINT fossil_is_co2 CHECK (scope = 'total' OR pollutant = 'CO2'),
ADD CONSTRAINT limit_is_positive CHECK (NOT below_limit OR coalesce(value, 0) > 0),
ADD CONSTRAINT measurements_apart EXCLUDE USING gist (
    input.fingerprint(activity, plant, year::text, pollutant) WITH =,
    input.coverage(technology) WITH &&,
    input.coverage(fuel) WITH &&
) WHERE (quality <> 'rejected' AND value IS NOT NULL AND scope = 'total') DEFERRABLE;
CREATE INDEX ON input.measurements (plant) WHERE activity IS NULL;
CREATE INDEX ON input.measurements (activity) WHERE scope = 'fossil' OR includes_plants;
COMMENT ON COLUMN input.measurements.activity IS
'The activity. NULL, with a plant, is the whole site: all its streams share the figure.';
COMMENT ON COLUMN input.measurements.value IS
'The mass emitted, or a concentration. Negative only for removals and adjustments.';
COMMENT ON COLUMN input.measurements.unit IS
'A unit of mass, or with flow_nm3_per_h and hours a mass over a volume.';
COMMENT ON COLUMN input.measurements.quality IS
'accepted; unrepresentative, which counts in its own year and lends no factor; or rejected, which is kept and not used.';
COMMENT ON COLUMN input.measurements.scope IS
'total, or for CO2 fossil: the figure then covers only what is not biomass.';
COMMENT ON COLUMN input.measurements.includes_plants IS
'True for a total, from which the plants'' emissions are subtracted.';
COMMENT ON COLUMN input.measurements.below_limit IS
'True (<0.5, in a file) if the value is a detection limit. Half of it counts.';
COMMENT ON COLUMN input.measurements.flow_nm3_per_h IS 'The flue gas that a concentration is of.';
COMMENT ON COLUMN input.measurements.hours IS 'The hours of that flow in the year.';
COMMENT ON COLUMN input.measurements.dimension IS
'mass, except for a concentration: it lets a foreign key refuse any other unit.';
COMMENT ON COLUMN input.measurements.per IS
'volume, for a concentration: it lets a foreign key refuse any other unit.';

CREATE TABLE input.recoveries (
    activity text COLLATE "C" NOT NULL REFERENCES input.activities (activity),
    plant text COLLATE "C" REFERENCES input.plants (plant),
    year ref.year NOT NULL,
    pollutant text COLLATE "C" NOT NULL REFERENCES ref.pollutants,
    value ref.amount NOT NULL,
    unit text COLLATE "C" NOT NULL,
    biogenic boolean NOT NULL DEFAULT FALSE,
    dimension text COLLATE "C" GENERATED ALWAYS AS ('mass') STORED,
    LIKE audit.provenance INCLUDING ALL,
    FOREIGN KEY (unit, dimension) REFERENCES ref.units (unit, dimension),
    CONSTRAINT biogenic_is_co2 CHECK (NOT biogenic OR pollutant = 'CO2'),
    CONSTRAINT one_recovery UNIQUE NULLS NOT DISTINCT (activity, plant, year, pollutant, biogenic)
);
COMMENT ON TABLE input.recoveries IS 'What was captured or recovered, and so not emitted.';
COMMENT ON COLUMN input.recoveries.activity IS 'The activity.';
COMMENT ON COLUMN input.recoveries.plant IS 'The plant. NULL for the streams that have none.';
COMMENT ON COLUMN input.recoveries.year IS 'The year.';
COMMENT ON COLUMN input.recoveries.pollutant IS 'The gas or air pollutant.';
COMMENT ON COLUMN input.recoveries.value IS 'The mass captured or recovered.';
COMMENT ON COLUMN input.recoveries.unit IS 'A unit of mass.';
COMMENT ON COLUMN input.recoveries.biogenic IS
'True for CO2 from biomass that is stored. It counts as a negative emission.';
COMMENT ON COLUMN input.recoveries.dimension IS
'Always mass: it lets the foreign key refuse any other unit.';
