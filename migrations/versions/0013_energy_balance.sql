-- The energy balance, the rows of Table7, and the variables of the UNFCCC's reporting tool.

CREATE TABLE input.energy_balance (
    fuel text COLLATE "C" NOT NULL REFERENCES ref.fuels (fuel),
    year ref.year NOT NULL,
    flow text COLLATE "C" NOT NULL CHECK (
        flow IN ('production', 'imports', 'exports', 'bunkers', 'stock_change', 'non_energy')
    ),
    value ref.number,
    unit text COLLATE "C" REFERENCES ref.units (unit),
    notation_key ref.notation,
    carbon_t_per_tj ref.amount CHECK (carbon_t_per_tj <= 200),
    oxidation ref.amount CHECK (oxidation <= 1),
    LIKE audit.provenance INCLUDING ALL,
    CONSTRAINT value_or_key CHECK (num_nonnulls(value, notation_key) = 1),
    CONSTRAINT value_has_unit CHECK (value IS NULL OR unit IS NOT NULL),
    CONSTRAINT only_stocks_fall CHECK (value >= 0 OR flow = 'stock_change'),
    CONSTRAINT one_flow UNIQUE (year, fuel, flow)
);
COMMENT ON TABLE input.energy_balance IS
'The national supply of each fuel, for the reference approach. It enters no total.';
COMMENT ON COLUMN input.energy_balance.fuel IS 'The fuel.';
COMMENT ON COLUMN input.energy_balance.year IS 'The year.';
COMMENT ON COLUMN input.energy_balance.flow IS
'production, imports, exports, bunkers, stock_change or non_energy.';
COMMENT ON COLUMN input.energy_balance.value IS
'The quantity. Only a stock change may be negative: positive is a rise in stocks.';
COMMENT ON COLUMN input.energy_balance.unit IS 'A unit of energy, mass or volume.';
COMMENT ON COLUMN input.energy_balance.notation_key IS 'A notation key given in place of the value.';
COMMENT ON COLUMN input.energy_balance.carbon_t_per_tj IS
'The carbon in this flow; for non_energy, the carbon that is excluded. NULL is the fuel''s own.';
COMMENT ON COLUMN input.energy_balance.oxidation IS 'The fraction of that carbon that burns. NULL is the fuel''s own.';

CREATE TABLE ref.balance_fuels (
    fuel text COLLATE "C" PRIMARY KEY,
    balance_row text COLLATE "C",
    secondary boolean NOT NULL
);
COMMENT ON TABLE ref.balance_fuels IS 'The place of the common fuels in the reference approach.';
COMMENT ON COLUMN ref.balance_fuels.fuel IS 'The fuel.';
COMMENT ON COLUMN ref.balance_fuels.balance_row IS
'Its row of Table1.A(b), named after a fuel. NULL is the row for the other fuels of its group.';
COMMENT ON COLUMN ref.balance_fuels.secondary IS
'True for a fuel that is made from another, so that its production is not counted again.';

CREATE TABLE ref.key_category_rows (
    category text COLLATE "C",
    fuel_group text COLLATE "C",
    gas text COLLATE "C",
    PRIMARY KEY (category, fuel_group, gas)
);
COMMENT ON TABLE ref.key_category_rows IS 'The level of detail at which Table7 ranks the greenhouse gases.';
COMMENT ON COLUMN ref.key_category_rows.category IS 'The CRF category, with all that is under it.';
COMMENT ON COLUMN ref.key_category_rows.fuel_group IS 'A fuel group, or all.';
COMMENT ON COLUMN ref.key_category_rows.gas IS 'A family of gases, as in ref.pollutants, or F-gases.';

CREATE TABLE input.etf_variables (
    uid text COLLATE "C" NOT NULL UNIQUE CHECK (uid ~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'),
    name text NOT NULL,
    LIKE audit.provenance INCLUDING ALL
);
COMMENT ON TABLE input.etf_variables IS 'The UNFCCC''s list of the variables of its reporting tool.';
COMMENT ON COLUMN input.etf_variables.uid IS 'The identifier, in lower case.';
COMMENT ON COLUMN input.etf_variables.name IS '[category][classification][measure][gas][parameter][unit].';

CREATE TABLE input.etf_uids (
    crf text COLLATE "C" NOT NULL REFERENCES ref.categories (crf),
    part text COLLATE "C",
    measure text COLLATE "C" NOT NULL,
    pollutant text COLLATE "C" REFERENCES ref.pollutants,
    uid text COLLATE "C" NOT NULL CHECK (
        uid ~* '^([0-9a-f]{24}|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$'
    ),
    LIKE audit.provenance INCLUDING ALL,
    CONSTRAINT one_uid UNIQUE NULLS NOT DISTINCT (crf, part, measure, pollutant)
);
COMMENT ON TABLE input.etf_uids IS
'The variables of a country''s own rows in the reporting tool. They beat the UNFCCC''s list.';
COMMENT ON COLUMN input.etf_uids.crf IS 'The category.';
COMMENT ON COLUMN input.etf_uids.part IS 'The fuel group or fuel of the row, where the table has one.';
COMMENT ON COLUMN input.etf_uids.measure IS 'What the figure is: emissions, activity_data, recovery and so on.';
COMMENT ON COLUMN input.etf_uids.pollutant IS 'The gas. NULL for activity data.';
COMMENT ON COLUMN input.etf_uids.uid IS 'The identifier of the variable in the country''s export.';
