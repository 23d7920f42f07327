"""Reads an official file by the importer of its format."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from tierfall.database import Connection
from tierfall.intake.storing.recording import LoadSummary

if TYPE_CHECKING:
    from tierfall.formats.guidebook.importer import Coverage


@dataclass
class ImportSummary(LoadSummary):
    """For the guidebook, `coverage` says how much of it was understood."""

    coverage: "Coverage | None" = None


def import_catalogue(connection: Connection, name: str, path: Path) -> ImportSummary:
    """`name` is guidebook or variables."""
    if name == "variables":
        from tierfall.formats.etf.importer import import_variables

        return ImportSummary(**vars(import_variables(connection, path)))
    from tierfall.formats.guidebook.importer import coverage, import_guidebook

    return ImportSummary(**vars(import_guidebook(connection, path)), coverage=coverage(connection))


def import_workbooks(
    connection: Connection,
    name: str,
    paths: Sequence[Path],
    submission: str | None,
    decimal: str | None,
    dry_run: bool,
) -> ImportSummary:
    """`name` is nfr or crt. They are kept as a submission, or else loaded into the live data."""
    importer = import_module(f"tierfall.formats.{name}.importer")
    files = paths if name == "crt" else paths[0]
    if submission is None:
        summary = importer.import_live(connection, files, decimal, dry_run=dry_run)
        return ImportSummary(**vars(summary))
    return ImportSummary(remarks=importer.import_submission(connection, files, submission, decimal))
