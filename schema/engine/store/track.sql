-- Purpose: no change, by a load or by plain SQL, can leave a stored figure in use.
-- Rule:    every table that the calculation reads has statement triggers that mark the activities
--          whose figures the changed rows can reach. The list at the end says which those are, as
--          a query on `changed`: the rows before and after. TRUNCATE marks everything. An activity
--          that shares a measured site with one of them is marked too.
CREATE OR REPLACE FUNCTION store.track() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET jit = off SET enable_seqscan = on
AS $$
DECLARE
    reached text[];
BEGIN
    IF tg_op = 'TRUNCATE' THEN
        reached := ARRAY(SELECT activity FROM input.activities UNION SELECT activity FROM store.series);
    ELSE
        EXECUTE format(
            'WITH changed AS NOT MATERIALIZED (%s) SELECT ARRAY(%s)',
            CASE tg_op
                WHEN 'INSERT' THEN 'TABLE new_rows'
                WHEN 'DELETE' THEN 'TABLE old_rows'
                ELSE 'TABLE old_rows UNION ALL TABLE new_rows'
            END,
            tg_argv[0]
        ) INTO reached;
    END IF;
    PERFORM store.mark(ARRAY(SELECT engine.sharing_sites(reached)));
    RETURN NULL;
END
$$;

DO $$
DECLARE
    own constant text := 'SELECT DISTINCT activity FROM changed';
    every constant text := 'SELECT activity FROM input.activities WHERE EXISTS (TABLE changed)';
    at_sites constant text := ' UNION SELECT activity FROM input.activity_data WHERE plant = ANY(ARRAY('
        'SELECT plant FROM changed WHERE activity IS NULL OR plant IN'
        ' (SELECT plant FROM input.measurements WHERE activity IS NULL)))';
    -- What is carried forward with no end follows the last year of the whole inventory.
    carried constant text := ' UNION SELECT activity FROM input.gap_rules'
        ' WHERE method = ''carry_forward'' AND to_year IS NULL AND (SELECT max(year) FROM changed) >'
        ' (SELECT coalesce(max(year), 0) FROM %s WHERE %s AND id NOT IN (SELECT id FROM changed))';
    tracked record;
    event record;
BEGIN
    FOR tracked IN
        VALUES
        ('input.activities', own || ' UNION SELECT activity FROM input.activities'
            ' WHERE stand_in AND (nfr IN (SELECT nfr FROM changed)'
            ' OR left(crf, 1) IN (SELECT left(crf, 1) FROM changed))'),
        ('input.activity_data', own || at_sites || format(carried, 'input.activity_data', 'TRUE')),
        ('input.measurements', own || at_sites || format(carried, 'input.measurements', 'quality <> ''rejected''')),
        ('input.recoveries', own),
        ('input.proxies', own),
        ('input.abatement', own),
        ('input.implicit_rules', own),
        ('input.gap_rules', own),
        ('input.factors', own || ' UNION SELECT activity FROM input.activities'
            ' WHERE EXISTS (SELECT FROM changed WHERE category IS NOT NULL)'
            ' AND (base.lineage(''CRF'', crf) || base.lineage(''NFR'', nfr))'
            ' && ARRAY(SELECT DISTINCT category FROM changed)'),
        ('input.fuel_properties', 'SELECT activity FROM input.activity_data'
            ' WHERE fuel IN (SELECT fuel FROM changed WHERE plant IS NULL) UNION'
            ' SELECT activity FROM input.activity_data'
            ' WHERE (plant, fuel) IN (SELECT plant, fuel FROM changed)'),
        ('input.plants', 'SELECT DISTINCT activity FROM input.activity_data'
            ' WHERE plant IN (SELECT plant FROM changed)'
            ' UNION SELECT activity FROM input.measurements WHERE plant IN (SELECT plant FROM changed)'
            ' UNION SELECT activity FROM input.recoveries WHERE plant IN (SELECT plant FROM changed)'),
        ('input.settings', 'SELECT activity FROM input.activities'
            ' WHERE EXISTS (SELECT FROM changed WHERE setting NOT IN (''gwp'', ''base_year''))'),
        ('input.surrogates', 'SELECT activity FROM input.gap_rules'
            ' WHERE surrogate IN (SELECT surrogate FROM changed)'),
        ('input.uncertainties', 'SELECT activity FROM input.activities WHERE EXISTS ('
            'SELECT FROM changed WHERE convention = ''NFR'' AND fuel_group IS NOT NULL)'),
        ('ref.fuels', 'SELECT activity FROM input.activity_data WHERE fuel IN (SELECT fuel FROM changed)'
            ' UNION SELECT activity FROM input.measurements WHERE fuel IN (SELECT fuel FROM changed)'),
        ('ref.provinces', every),
        ('ref.units', every),
        ('ref.factor_units', every),
        ('ref.pollutants', every),
        ('ref.categories', every)
    LOOP
        FOR event IN
            VALUES
            ('insert', 'REFERENCING NEW TABLE AS new_rows'),
            ('update', 'REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows'),
            ('delete', 'REFERENCING OLD TABLE AS old_rows'),
            ('truncate', '')
        LOOP
            EXECUTE format(
                'CREATE OR REPLACE TRIGGER track_%1$s AFTER %1$s ON %2$s %3$s'
                ' FOR EACH STATEMENT EXECUTE FUNCTION store.track(%4$L)',
                event.column1, tracked.column1, event.column2, tracked.column2
            );
        END LOOP;
    END LOOP;
END
$$;
