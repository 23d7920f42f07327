-- The basis and the territory of compliance, and totals of a fuel group.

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
    OR (setting = 'compliance_basis' AND value IN ('fuel_sold', 'fuel_used'))
);
COMMENT ON COLUMN input.settings.setting IS 'Its name, such as country or gwp.';

ALTER TABLE ref.provinces ADD in_necd boolean NOT NULL DEFAULT TRUE;
COMMENT ON COLUMN ref.provinces.in_necd IS
'False outside the territory of the NEC Directive. Its air pollutants then leave the NECD''s compliance total.';

ALTER TABLE input.activity_data
ADD total_of text NOT NULL DEFAULT 'fuel' CHECK (total_of IN ('fuel', 'fuel_group')),
ADD CONSTRAINT total_of_group_names_a_fuel CHECK (total_of = 'fuel' OR fuel IS NOT NULL);
COMMENT ON COLUMN input.activity_data.total_of IS
'What a row with includes_plants holds: its own fuel, or every fuel of its fuel_group.';
