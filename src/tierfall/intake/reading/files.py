"""Finds the files of a load, and opens each as what it really is."""

import hashlib
from collections.abc import Callable, Iterable
from pathlib import Path

from tierfall.intake.faults import Fault, Faults, LoadRefused
from tierfall.intake.reading.other_formats import format_of, refusal
from tierfall.intake.reading.sheet import MAX_FILE_BYTES, Sheet
from tierfall.intake.reading.text_files import read_text

_TABLES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"}
_LITTER = ("~$", ".~lock", "._", "__MACOSX", ".git", ".ipynb_checkpoints")  # left by programs
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def find_files(paths: Iterable[str | Path], faults: Faults, remarks: list[str]) -> list[Path]:
    """Each file once. Of a folder, the tables at any depth; what is passed over is said."""
    files: dict[Path, Path] = {}
    for path in map(Path, paths):
        if not path.exists():
            faults.add(Fault("no such file or folder", str(path)))
            continue
        found = _tables_in(path, remarks) if path.is_dir() else [path]
        if not found:
            faults.add(Fault(f"the folder has no table ({', '.join(sorted(_TABLES))})", str(path)))
        files.update({file.resolve(): file for file in found})
    return list(files.values())


def _tables_in(folder: Path, remarks: list[str]) -> list[Path]:
    tables = []
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        is_table = path.suffix.lower() in _TABLES
        if any(part.startswith(_LITTER) for part in parts):
            continue
        if any(part.startswith(".") for part in parts):
            if is_table:
                remarks.append(f"{path}: passed over, a hidden file")
        elif path.is_dir():
            if path.is_symlink():
                remarks.append(f"{path}: passed over, a link to a folder")
        elif path.stem.upper() == "README" and path.suffix.lower() in ("", ".md", ".txt"):
            continue
        elif is_table and path.stem.upper() != "README":
            tables.append(path)
        else:
            remarks.append(f"{path}: passed over, not a table")
    return tables


def read_sheets(
    path: Path, encoding: str | None = None, is_header: Callable[[str], object] | None = None
) -> list[Sheet]:
    """The first bytes decide between a workbook and text, whatever the file is called.

    `is_header` knows the headers to expect, which helps to find a text file's separator.
    """
    try:
        if not path.is_file():
            raise LoadRefused(Fault("no such file, or not an ordinary file", str(path)))
        if path.stat().st_size > MAX_FILE_BYTES:
            limit = f"the file is over the limit of {MAX_FILE_BYTES >> 30} GiB: split it"
            raise LoadRefused(Fault(limit, str(path)))
        with path.open("rb") as file:
            start = file.read(256)
            if other := format_of(start):
                raise refusal(path, other)
            file.seek(0)
            digest = hashlib.file_digest(file, "sha256").hexdigest()
        if start[:4] in (_ZIP, _XLS):
            from tierfall.intake.reading.workbooks import read_workbook

            return read_workbook(path, digest, packed=start[:4] == _ZIP)
        return [read_text(path, digest, encoding, is_header)]
    except OSError as error:
        raise LoadRefused(Fault(f"cannot be read: {error.strerror}", str(path))) from error
