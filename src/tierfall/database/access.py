"""What `init` arranges outside its own schemas: the roles, and their way into the database."""

import psycopg
from psycopg import sql

from tierfall.database import Connection

ROLES = ("tierfall_public", "tierfall_reader", "tierfall_loader")

# PUBLIC has these rights by default, and a careful administrator revokes them.
# The schema `public` holds the revision, and a load stages its rows in temporary tables.
_RIGHTS_LACKING = """
SELECT format('GRANT USAGE ON SCHEMA public TO %%I;', rolname) FROM pg_roles
WHERE rolname = ANY(%(roles)s) AND NOT has_schema_privilege(oid, 'public', 'USAGE')
UNION ALL
SELECT format('GRANT TEMPORARY ON DATABASE %%I TO %%I;', current_database(), rolname) FROM pg_roles
WHERE rolname IN ('tierfall_loader', current_user)
    AND NOT has_database_privilege(oid, current_database(), 'TEMPORARY')
"""


def admit_roles(connection: Connection) -> list[str]:
    """Does what this role may. Returns a remark with whatever is left to an administrator."""
    left = []
    for role in ROLES:
        exists = connection.execute("SELECT FROM pg_roles WHERE rolname = %s", [role]).rowcount
        if not exists and not _attempt(connection, creation := f"CREATE ROLE {role};"):
            left.append(creation)
    for grant in _rights_lacking(connection):
        _attempt(connection, grant)
    left += _rights_lacking(connection)  # a GRANT that is not allowed may only warn
    if not left:
        return []
    return [
        "To share this database, have an administrator run the following, then repeat"
        f" `tierfall init`: {' '.join(left)}"
    ]


def tune_database(connection: Connection) -> None:
    """Give other SQL clients the speed that this program's sessions have, if it is ours to give."""
    (name,) = connection.execute("SELECT current_database()").fetchall()[0]
    for setting in ("jit = off", "work_mem = '64MB'"):
        _attempt(connection, f"ALTER DATABASE {sql.Identifier(name).as_string()} SET {setting}")


def _rights_lacking(connection: Connection) -> list[str]:
    return [grant for (grant,) in connection.execute(_RIGHTS_LACKING, {"roles": list(ROLES)})]


def _attempt(connection: Connection, statement: str) -> bool:
    try:
        with connection.transaction():
            connection.execute(statement.encode())
    except psycopg.errors.InsufficientPrivilege:
        return False
    except (psycopg.errors.DuplicateObject, psycopg.errors.UniqueViolation):
        pass  # roles belong to the whole server, and another database made this one just now
    return True
