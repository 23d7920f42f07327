-- Purpose: whether the compliance totals may take road transport by fuel used.
-- Grain:   one row.
-- Rule:    what the setting compliance_basis says. Without it, only the countries that the template names
--          may, or an inventory that names no country.
-- Source:  Annex I (NFR 2019-1), note (b).
CREATE OR REPLACE VIEW tables.compliance_basis AS
SELECT
    coalesce(
        max(value) FILTER (WHERE setting = 'compliance_basis') = 'fuel_used',
        max(value) FILTER (WHERE setting = 'country') IN ('AT', 'BE', 'CH', 'GB', 'IE', 'LT', 'LU', 'NL'),
        TRUE
    ) AS allows_fuel_used
FROM input.settings;
