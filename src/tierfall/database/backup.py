"""The whole inventory in one file, which any supported server can read back.

A backup is a zip archive: manifest.json, and each table as COPY text. It holds no SQL, so it
passes between major versions of PostgreSQL in either direction, which pg_dump's output does not.
"""

import json
import zipfile
import zlib
from contextlib import ExitStack
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from psycopg import sql

from tierfall.database import Connection, versions
from tierfall.database.connection import snapshot
from tierfall.database.definitions import definitions
from tierfall.database.install import bring_up_to_date, installing
from tierfall.database.rebuild import definitions_set_aside, drop_tables, recorded
from tierfall.errors import TierfallError
from tierfall.output import written_whole
from tierfall.version import __version__

_FORMAT = "tierfall backup 1"
_REBUILT = ("store.", "audit.installation", "audit.write_lock")


def backup(connection: Connection, path: Path) -> list[str]:
    """Returns remarks for the user. The file is readable by its owner alone."""
    with snapshot(connection), written_whole(path) as draft:
        connection.execute("SET LOCAL DateStyle = ISO")
        draft.chmod(0o600)
        ours = recorded(connection, "tables")
        tables = {
            name: _columns(connection, name) for name in ours if not name.startswith(_REBUILT)
        }
        manifest = {"format": _FORMAT, "version": __version__, "revision": versions.revisions()[-1]}
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
            archive.writestr("manifest.json", json.dumps(manifest | {"tables": tables}, indent=1))
            for name, columns in tables.items():
                with (
                    archive.open(f"{name}.tsv", "w", force_zip64=True) as member,
                    connection.cursor().copy(_copy(name, columns, "TO STDOUT")) as copy,
                ):
                    for data in copy:
                        member.write(data)
        others = connection.execute(
            "SELECT string_agg(name, ', ' ORDER BY name) FROM ("
            " SELECT nspname || '.' || relname AS name FROM pg_class JOIN pg_namespace AS n"
            " ON relnamespace = n.oid WHERE relkind IN ('r', 'v', 'm')"
            " AND nspname !~ '^(pg_|information_schema$)' AND relname <> 'tierfall_version'"
            ") AS relations WHERE name <> ALL(%s)",
            [ours + recorded(connection, "definitions")],
        ).fetchall()[0][0]
    return [f"not part of the inventory, and not in the backup: {others}"] if others else []


def restore(connection: Connection, path: Path, *, overwrite: bool = False) -> list[str]:
    """All or nothing. A backup of an earlier release is loaded as it was, and then upgraded."""
    try:
        with (
            zipfile.ZipFile(path) as archive,
            installing(connection) as migrate,
            ExitStack() as stack,
        ):
            manifest = json.loads(archive.read("manifest.json"))
            if manifest["format"] != _FORMAT:
                raise TierfallError(f"{path} is newer than this program: upgrade tierfall")
            versions.refuse_newer(str(path), manifest["revision"], manifest["version"])
            if versions.installed(connection):
                if not overwrite and _holds_data(connection):
                    raise TierfallError(
                        "the database holds an inventory already: to replace it, add --overwrite"
                    )
                stack.enter_context(definitions_set_aside(connection))
                drop_tables(connection)
            migrate(manifest["revision"])
            _fill(connection, archive, manifest["tables"])
            return bring_up_to_date(connection, migrate, definitions(), restored=True)
    except (zipfile.BadZipFile, zlib.error, KeyError, json.JSONDecodeError) as error:
        raise TierfallError(f"{path} is not a tierfall backup, or is damaged ({error})") from error


def _holds_data(connection: Connection) -> bool:
    query = "SELECT EXISTS (TABLE audit.changes) OR EXISTS (TABLE archive.submissions)"
    return bool(connection.execute(query).fetchall()[0][0])


def _fill(connection: Connection, archive: zipfile.ZipFile, tables: dict[str, Any]) -> None:
    order: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(tables, ()))
    for table, needed in connection.execute(
        "SELECT conrelid::regclass::text, confrelid::regclass::text FROM pg_constraint"
        " WHERE contype = 'f' AND conrelid <> confrelid"
    ):
        order.add(table, needed)
    for name in (name for name in order.static_order() if name in tables):
        with (
            archive.open(f"{name}.tsv") as member,
            connection.cursor().copy(_copy(name, tables[name], "FROM STDIN")) as copy,
        ):
            while data := member.read(1 << 20):
                copy.write(data)
        connection.execute(sql.SQL("ANALYZE {}").format(_table(name)))
    _advance_identities(connection, list(tables))


def _advance_identities(connection: Connection, tables: list[str]) -> None:
    """Past every id in use, and past those of removed rows, which an undo may bring back."""
    removed: dict[str, int] = dict(
        connection.execute(
            "SELECT table_name, max(row_id) FROM audit.changes GROUP BY 1"
        ).fetchall()
    )
    identities = connection.execute(
        "SELECT name, attname FROM unnest(%s::text[]) AS name"
        " JOIN pg_attribute ON attrelid = name::regclass AND attidentity <> ''",
        [tables],
    )
    for name, column in identities.fetchall():
        connection.execute(
            sql.SQL(
                "SELECT setval(pg_get_serial_sequence(%s, %s), greatest(max({}), %s) + 1, FALSE) FROM {}"
            ).format(sql.Identifier(column), _table(name)),
            [name, column, removed.get(name, 0)],
        )


def _columns(connection: Connection, table: str) -> list[str]:
    rows = connection.execute(
        "SELECT attname FROM pg_attribute WHERE attrelid = %s::regclass AND attnum > 0"
        " AND NOT attisdropped AND attgenerated = '' ORDER BY attnum",
        [table],
    )
    return [name for (name,) in rows]


def _table(name: str) -> sql.Identifier:
    return sql.Identifier(*name.split("."))


def _copy(table: str, columns: list[str], direction: str) -> sql.Composed:
    names = sql.SQL(", ").join(map(sql.Identifier, columns))
    return sql.SQL("COPY {} ({}) {}").format(_table(table), names, sql.SQL(direction))
