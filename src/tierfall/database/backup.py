"""The whole inventory to one file, and back on any supported server."""

import json
from contextlib import ExitStack, suppress
from pathlib import Path

import psycopg
from psycopg import sql

from tierfall import progress
from tierfall.database import Connection, backup_file, corrections, pairs_of, versions
from tierfall.database.backup_file import Reader
from tierfall.database.catalogue import column_list, referenced_first, stored_columns, table_named
from tierfall.database.connection import snapshot
from tierfall.database.corrections import Baseline
from tierfall.database.definitions import definitions
from tierfall.database.install import (
    Outcome,
    all_tables,
    bring_up_to_date,
    define,
    fingerprint,
    installed_fingerprint,
    installing,
)
from tierfall.database.rebuild import definitions_set_aside, drop_tables, recorded
from tierfall.errors import TierfallError
from tierfall.output import written_whole
from tierfall.version import __version__

_REBUILT = ("store.", "audit.installation", "audit.write_lock")
_FIGURES = "figures.jsonl"  # for a later release to compare its own with
_NOT_OURS = """
SELECT string_agg(name, ', ' ORDER BY name) FROM (
    SELECT nspname || '.' || relname AS name
    FROM pg_class JOIN pg_namespace AS n ON relnamespace = n.oid
    WHERE relkind IN ('r', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'
        AND relname <> 'tierfall_version'
) AS relations
WHERE name <> ALL(%s)
"""


def backup(connection: Connection, path: Path) -> list[str]:
    """Returns remarks for the user. The file is readable by its owner alone."""
    with snapshot(connection), written_whole(path) as draft:
        draft.chmod(0o600)
        ours = recorded(connection, "tables")
        tables = {
            n: list(stored_columns(connection, n)) for n in ours if not n.startswith(_REBUILT)
        }
        with backup_file.writing(draft) as file:
            for done, (name, columns) in enumerate(tables.items()):
                progress.report(f"Writing {name}", done, len(tables))
                with connection.cursor().copy(_copy(name, columns, "TO STDOUT")) as copy:
                    file.add(f"{name}.tsv", map(bytes, copy))
            progress.report("Writing the totals")
            # The inputs are most worth saving just when a report fails on them.
            with suppress(psycopg.Error), connection.transaction():
                figures = corrections.figures(connection)
                file.add(_FIGURES, (f"{json.dumps(row)}\n".encode() for row in figures))
            file.finish(
                version=__version__,
                revision=versions.revisions()[-1],
                fingerprint=installed_fingerprint(connection),
                tables=tables,
            )
        everything = ours + recorded(connection, "definitions")
        (others,) = connection.execute(_NOT_OURS, [everything]).fetchall()[0]
    return [f"not part of the inventory, and not in the backup: {others}"] if others else []


def restore(connection: Connection, path: Path, *, overwrite: bool = False) -> Outcome:
    """All or nothing. A backup of an earlier release is loaded as it was, and then upgraded."""
    progress.report("Checking the backup")
    files = definitions()
    with backup_file.reading(path) as file, installing(connection) as migrate, ExitStack() as stack:
        versions.refuse_newer(str(path), file.revision, file.version)
        if versions.installed(connection):
            if not overwrite and _holds_data(connection):
                raise TierfallError(
                    "the database holds an inventory already: to replace it, add --overwrite"
                )
            stack.enter_context(definitions_set_aside(connection))
            drop_tables(connection)
        migrate(file.revision)
        _fill(connection, file)
        if file.fingerprint == fingerprint(files):
            return bring_up_to_date(connection, migrate, files, restored=True)
        before = _figures_of(connection, file)
        outcome = bring_up_to_date(connection, migrate, files, restored=True)
        outcome.compare(connection, before)
        if not file.is_sealed:
            outcome.remarks.append(
                f"Backups of tierfall {file.version} carry no hashes, so an edit would not be noticed."
            )
        return outcome


def _holds_data(connection: Connection) -> bool:
    query = "SELECT EXISTS (TABLE audit.changes) OR EXISTS (TABLE archive.submissions)"
    return bool(connection.execute(query).fetchall()[0][0])


def _fill(connection: Connection, file: Reader) -> None:
    expected = {name for name in all_tables(connection) if not name.startswith(_REBUILT)}
    if odd := sorted(expected ^ set(file.tables)):
        fault = "lacks" if odd[0] in expected else "has an unknown"
        raise file.damaged(f"its manifest {fault} table {odd[0]!r}")
    for done, name in enumerate(referenced_first(connection, file.tables)):
        progress.report(f"Reading {name}", done, len(file.tables))
        try:
            with connection.cursor().copy(_copy(name, file.tables[name], "FROM STDIN")) as copy:
                for chunk in file.chunks(f"{name}.tsv"):
                    copy.write(chunk)
        except (psycopg.DataError, psycopg.IntegrityError, psycopg.errors.UndefinedColumn) as error:
            raise file.damaged(f"{name}.tsv: {error.diag.message_primary}") from error
        connection.execute(sql.SQL("ANALYZE {}").format(table_named(name)))
    _advance_identities(connection, list(file.tables))


def _figures_of(connection: Connection, file: Reader) -> Baseline | None:
    """Those that the backup carries, or else those that its release's rules give for its rows."""
    if file.is_sealed and file.has(_FIGURES):
        rows = map(json.loads, b"".join(file.chunks(_FIGURES)).splitlines())
        return corrections.baseline(connection, file.version, rows)
    if (rules := corrections.rules_of(file.version)) is None:
        return None
    with connection.transaction(force_rollback=True):
        define(connection, [rules], all_tables(connection))
        return corrections.baseline(connection, file.version, corrections.figures(connection))


def _advance_identities(connection: Connection, tables: list[str]) -> None:
    """Past every id in use, and past those of removed rows, which an undo may bring back."""
    removed = pairs_of(connection, "SELECT table_name, max(row_id) FROM audit.changes GROUP BY 1")
    identities = connection.execute(
        "SELECT name, attname FROM unnest(%s::text[]) AS name"
        " JOIN pg_attribute ON attrelid = name::regclass AND attidentity <> ''",
        [tables],
    )
    for name, column in identities.fetchall():
        connection.execute(
            sql.SQL(
                "SELECT setval(pg_get_serial_sequence(%s, %s), greatest(max({}), %s) + 1, FALSE) FROM {}"
            ).format(sql.Identifier(column), table_named(name)),
            [name, column, removed.get(name, 0)],
        )


def _copy(table: str, columns: list[str], direction: str) -> sql.Composed:
    return sql.SQL("COPY {} ({}) {}").format(
        table_named(table), column_list(columns), sql.SQL(direction)
    )
