"""Drops tierfall's own objects without losing anything of the analysts'.

Nothing here uses CASCADE on an object that an analyst could depend on. Their views and all grants
are noted and put back; anything else in the way stops the work, by name.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

import psycopg
from psycopg import sql

from tierfall.database import Connection
from tierfall.database.access import ROLES
from tierfall.errors import TierfallError

SCHEMAS = (
    *("ref", "input", "audit", "base", "engine", "store", "tables"),
    *("review", "checks", "submissions", "archive", "report", "public_report"),
)

# Views that are not ours and rest, however indirectly, on anything that is; lowest first.
_ANALYSTS_VIEWS = """
WITH RECURSIVE resting (class, id, depth) AS (
    SELECT 'pg_class'::regclass, to_regclass(name)::oid, 0 FROM unnest(%(ours)s::text[]) AS name
    UNION
    SELECT 'pg_proc'::regclass, to_regproc(name)::oid, 0 FROM unnest(%(ours)s::text[]) AS name
    UNION
    SELECT 'pg_class'::regclass, v.oid, resting.depth + 1
    FROM resting
    JOIN pg_depend AS d ON (d.refclassid, d.refobjid) = (resting.class, resting.id)
    JOIN pg_rewrite AS r ON d.classid = 'pg_rewrite'::regclass AND d.objid = r.oid
    JOIN pg_class AS v ON r.ev_class = v.oid AND v.relkind = 'v' AND v.oid <> resting.id
    WHERE v.oid::regclass::text <> ALL(%(ours)s)
)
SELECT
    v.oid::regclass::text,
    concat_ws(
        ';',
        format(
            'CREATE VIEW %%s %%s AS %%s', v.oid::regclass,
            'WITH (' || array_to_string(v.reloptions, ', ') || ')', pg_get_viewdef(v.oid)
        ),
        format('COMMENT ON VIEW %%s IS %%L', v.oid::regclass, obj_description(v.oid, 'pg_class')),
        (
            SELECT string_agg(
                format(
                    'COMMENT ON COLUMN %%s.%%I IS %%L',
                    v.oid::regclass, attname, col_description(v.oid, attnum)
                ), ';'
            )
            FROM pg_attribute WHERE attrelid = v.oid
        ),
        format('ALTER VIEW %%s OWNER TO %%s', v.oid::regclass, v.relowner::regrole)
    ),
    EXISTS (SELECT FROM pg_trigger WHERE tgrelid = v.oid)
    OR EXISTS (SELECT FROM pg_rewrite WHERE ev_class = v.oid AND rulename <> '_RETURN')
FROM resting JOIN pg_class AS v ON resting.id = v.oid AND resting.depth > 0
GROUP BY v.oid, v.reloptions, v.relowner
ORDER BY max(resting.depth)
"""

_GRANTS = """
WITH objects (name, columns, owner, acl) AS (
    SELECT 'TABLE ' || oid::regclass, '', relowner, relacl FROM pg_class WHERE relkind IN ('r', 'v')
        AND oid::regclass::text = ANY(%(names)s)
    UNION ALL
    SELECT 'TABLE ' || c.oid::regclass, format('(%%I)', a.attname), c.relowner, a.attacl
    FROM pg_class AS c JOIN pg_attribute AS a ON c.oid = a.attrelid
    WHERE c.oid::regclass::text = ANY(%(names)s)
    UNION ALL
    SELECT 'ROUTINE ' || oid::regproc, '', proowner, proacl FROM pg_proc
    WHERE oid IN (SELECT to_regproc(name) FROM unnest(%(names)s::text[]) AS name)
    UNION ALL
    SELECT format('SCHEMA %%I', nspname), '', nspowner, nspacl FROM pg_namespace
    WHERE nspname = ANY(%(schemas)s)
)
SELECT
    name, role,
    format(
        'GRANT %%s %%s ON %%s TO %%s %%s', privilege_type, columns, name, role,
        CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END
    )
FROM objects, aclexplode(acl), coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') AS role
WHERE grantee <> owner AND (grantee <> 0 OR name NOT LIKE 'ROUTINE %%')
"""
# Besides tables, the revisions make plain SQL functions for constraints, and types for columns.
_MADE_BY_REVISIONS = """
SELECT 'FUNCTION ' || string_agg(oid::regprocedure::text, ', ') FROM pg_proc
WHERE pronamespace IN ('ref'::regnamespace, 'input'::regnamespace) AND prosqlbody IS NOT NULL
UNION ALL
SELECT 'TYPE ' || string_agg(t.oid::regtype::text, ', ')
FROM pg_type AS t LEFT JOIN pg_class AS c ON typrelid = c.oid
WHERE typnamespace::regnamespace::text IN ('ref', 'store', 'archive')
    AND (typtype = 'd' OR relkind = 'c')
"""
_LASTING = """
SELECT object FROM unnest(%s::text[]) AS object, regexp_match(object, '(\\w+) (.*)') AS part
WHERE CASE part[1]
    WHEN 'TABLE' THEN to_regclass(part[2]) IS NOT NULL
    WHEN 'ROUTINE' THEN to_regproc(part[2]) IS NOT NULL
    ELSE TRUE
END
"""


@dataclass(frozen=True)
class _Saved:
    name: str
    script: str


def recorded(connection: Connection, column: Literal["tables", "definitions"]) -> list[str]:
    """The tables, or the views and functions, that the last installation made."""
    if not connection.execute("SELECT WHERE to_regclass('audit.installation') > 0").rowcount:
        return []
    query = sql.SQL("SELECT unnest({}) FROM audit.installation").format(sql.Identifier(column))
    return [name for (name,) in connection.execute(query)]


@contextmanager
def definitions_set_aside(connection: Connection) -> Iterator[list[str]]:
    """Drop our views and functions. After the block has made them again, put the rest back.

    It yields remarks for the user.
    """
    ours = recorded(connection, "definitions")
    everything = ours + recorded(connection, "tables")
    path = connection.execute("SELECT current_setting('search_path')").fetchall()[0][0]
    connection.execute("SET LOCAL search_path = ''")  # so that saved definitions name their schemas
    found = connection.execute(_ANALYSTS_VIEWS, {"ours": everything}).fetchall()
    if updatable := [name for name, _, has_rules in found if has_rules]:
        raise _stopped(f"these views have triggers or rules: {', '.join(updatable)}")
    views = [_Saved(name, script) for name, script, _ in found]
    names = everything + [view.name for view in views]
    grants = connection.execute(_GRANTS, {"names": names, "schemas": list(SCHEMAS)}).fetchall()
    connection.execute("SELECT set_config('search_path', %s, TRUE)", [path])

    for view in reversed(views):
        _drop(connection, f"VIEW {view.name}")
    for name in reversed(ours):
        is_view, is_trigger = connection.execute(
            "SELECT to_regclass(%(name)s) IS NOT NULL,"
            " (SELECT prorettype = 'trigger'::regtype FROM pg_proc WHERE oid = to_regproc(%(name)s))",
            {"name": name},
        ).fetchall()[0]
        kind = "VIEW" if is_view else "ROUTINE"
        _drop(connection, f"{kind} IF EXISTS {name} {'CASCADE' if is_trigger else ''}")
    # The schema calc was ours until revision 0020. Grants in it cannot follow to the new names.
    stranded = {role for name, role, _ in grants if " calc." in name} - set(ROLES)
    grants = [grant for grant in grants if " calc." not in grant[0]]
    yield [
        f"{role} had grants in the schema calc, which is gone: grant it tierfall_reader instead."
        for role in sorted(stranded)
    ]
    # What our own roles had on an object that the new release lacks goes with it.
    lasting = {name for (name,) in connection.execute(_LASTING, [list({g[0] for g in grants})])}
    lasting |= {f"TABLE {view.name}" for view in views}
    kept_grants = [
        _Saved(f"the grant on {name} to {role}", script)
        for name, role, script in grants
        if role not in ROLES or name in lasting
    ]
    for saved in views + kept_grants:
        try:
            connection.execute(saved.script.encode())
        except psycopg.Error as error:
            raise _stopped(
                f"{saved.name} cannot be put back ({error.diag.message_primary})"
            ) from error


def drop_tables(connection: Connection) -> None:
    """Remove what the revisions made, once the definitions are set aside."""
    tables = recorded(connection, "tables")
    if not tables:
        return
    _drop(connection, f"TABLE public.tierfall_version, {', '.join(tables)}")
    made = connection.execute(_MADE_BY_REVISIONS).fetchall()
    for (name,) in made:
        _drop(connection, name)
    _drop(connection, f"SCHEMA IF EXISTS {', '.join(SCHEMAS)}, calc")


def _drop(connection: Connection, what: str) -> None:
    try:
        connection.execute(f"DROP {what}".encode())
    except psycopg.errors.DependentObjectsStillExist as error:
        raise _stopped("; ".join((error.diag.message_detail or what).splitlines())) from error
    except psycopg.errors.InsufficientPrivilege as error:
        raise _stopped(f"{what.strip().lower()} belongs to another role") from error


def _stopped(cause: str) -> TierfallError:
    return TierfallError(
        f"the schema must be rebuilt, but {cause}. Nothing was changed."
        " Save and drop what is named, run the command again, and then create it anew."
    )
