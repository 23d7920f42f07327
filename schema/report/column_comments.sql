-- Purpose: one description for a column that means the same in every view.
-- Rule:    it serves where the view's own file gives none. A public or frozen copy of a view takes
--          its other descriptions from the original.
DO $$
DECLARE
    described record;
BEGIN
    FOR described IN
        WITH glossary (name, description) AS (
            VALUES
            ('activity', 'The activity.'),
            ('base_emission', 'The emission in the base year.'),
            ('base_year', 'The year that the trend starts from.'),
            ('category', 'The CRF category or NFR row; in Annex VI, the GNFR sector.'),
            ('ch4_kt', 'CH4, in kt.'),
            ('check_name', 'The check: a view in the schema checks.'),
            ('co2_kt', 'CO2, in kt.'),
            ('co2e_kt', 'The emission in kt of CO2 equivalent, by the GWP set in force.'),
            ('convention', 'CRF for greenhouse gases, NFR for air pollutants.'),
            ('country', 'The ISO2 code of the country.'),
            ('crf', 'The CRF category.'),
            ('emission', 'The emission, in emission_unit.'),
            ('emission_unit', 'kt CO2e for greenhouse gases, t for air pollutants.'),
            ('factor', 'The emission factor, in factor_unit. NULL for a measurement or a sum.'),
            ('factor_unit', 'The unit of the factor.'),
            ('file', 'The file that the row was loaded from. NULL if plain SQL wrote it.'),
            ('file_row', 'The row in that file or worksheet.'),
            ('finding', 'The id to give to `tierfall accept`.'),
            ('frozen_at', 'When it was frozen or imported.'),
            ('fuel', 'The fuel.'),
            ('fuel_group', 'The fuel group. NULL where there is no fuel, or no split by fuel.'),
            ('gap_filled', 'interpolation, surrogate or carry_forward, if the activity data was filled in.'),
            ('gas', 'A gas, a family of gases such as HFCs, or Total.'),
            ('gnfr', 'The GNFR sector.'),
            ('gwp_set', 'The GWP set: AR4, AR5 or AR6.'),
            ('kind', 'category, memo, fuel_used, adjustment, compliance or total. Do not add up across kinds.'),
            ('load', 'The number of the load. NULL for plain SQL.'),
            ('message', 'What was found.'),
            ('method', 'measured, reported, plant_factor, plant_implicit, country_factor, default_factor, ratio, sum or recovery.'),
            ('n2o_kt', 'N2O, in kt.'),
            ('name', 'The full name.'),
            ('nfr', 'The NFR row.'),
            ('notation_key', 'Why there is no number.'),
            ('official_table', 'Annex I, Annex VI, CRT (report.crt_figures), or a sheet such as Table7. Table10 holds Summary2 too.'),
            ('operator', 'The login name of whoever ran the load.'),
            ('part', 'The fuel group or fuel, the plant, the gas in Table9, or `change`; otherwise empty.'),
            ('plant', 'The plant.'),
            ('pollutant', 'The gas or air pollutant.'),
            ('province', 'The province: the plant''s, or that of provincial data.'),
            ('reference', 'The source of the input.'),
            ('reference_year', 'The measured year that a plant-implicit factor comes from.'),
            ('severity', 'error or warning.'),
            ('sheet', 'The worksheet in that file.'),
            ('snap', 'The SNAP 97 code.'),
            ('source_type', 'D, CR, CS, PS, M or OTH.'),
            ('submission', 'The name of the submission.'),
            ('technology', 'The process.'),
            ('template_row', 'The row number in Annex I.'),
            ('text', 'A notation key or words, where there is no number.'),
            ('tier', 'T1, T1a to T1c, T2 or T3.'),
            ('tonnes', 'The emission, in tonnes of the pollutant.'),
            ('year', 'The year of the emission.')
        )

        SELECT
            v.oid::regclass AS relation, a.attname,
            coalesce(
                col_description(a.attrelid, a.attnum), col_description(original.attrelid, original.attnum),
                g.description
            ) AS description
        FROM pg_class AS v
        INNER JOIN pg_attribute AS a ON v.oid = a.attrelid
        LEFT JOIN glossary AS g ON a.attname = g.name
        LEFT JOIN pg_attribute AS original
            ON a.attname = original.attname AND original.attrelid = CASE
                WHEN v.relname = 'guidebook' THEN 'input.guidebook'::regclass
                WHEN v.relname = 'submission_nfr_wide' THEN 'report.nfr_wide'::regclass
                ELSE to_regclass(format('report.%I', v.relname))
            END
        WHERE
            v.relkind = 'v' AND pg_has_role(v.relowner, 'USAGE')
            AND v.relnamespace IN ('report'::regnamespace, 'public_report'::regnamespace)
            AND v.oid::regclass::text IN (SELECT unnest(definitions) FROM audit.installation)
    LOOP
        CONTINUE WHEN described.description IS NULL;
        EXECUTE format(
            'COMMENT ON COLUMN %s.%I IS %L', described.relation, described.attname, described.description
        );
    END LOOP;
END
$$;
