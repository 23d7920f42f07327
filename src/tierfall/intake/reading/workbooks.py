"""Opens xlsx, xls and ods, and refuses what is damaged or unpacks hugely."""

import struct
import zipfile
import zlib
from pathlib import Path
from xml.etree.ElementTree import ParseError

from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading import ods, xlsx
from tierfall.intake.reading.grid import Grid
from tierfall.intake.reading.other_formats import archive_format, refusal
from tierfall.intake.reading.sheet import MAX_UNPACKED_BYTES, Sheet

# Worksheets of ordinary data pack some 10 to 50 times; only padding packs far better.
_MAX_PACKING = 200
_ALWAYS_UNPACKED_BYTES = 50 << 20
_DAMAGED = (
    *(zipfile.BadZipFile, zlib.error, EOFError, struct.error, ParseError),
    *(LookupError, ValueError, ArithmeticError, RuntimeError, AssertionError),
)


def read_workbook(path: Path, digest: str, packed: bool) -> list[Sheet]:
    try:
        sheets = [grid.sheet(digest) for grid in (_unpack(path) if packed else _old_excel(path))]
    except _DAMAGED as error:
        cause = f"not a readable workbook; it may be damaged or have a password ({error})"
        raise LoadRefused(Fault(cause, str(path))) from error
    for sheet in sheets:
        sheet.workbook = sheets
    return sheets


def _unpack(path: Path) -> list[Grid]:
    with zipfile.ZipFile(path) as archive:
        _refuse_huge(path, archive)
        if other := archive_format(archive):
            raise refusal(path, other)
        read = ods.read if "content.xml" in archive.namelist() else xlsx.read
        return list(read(archive, str(path)))


def _old_excel(path: Path) -> list[Grid]:
    from xlrd import XLRDError, compdoc

    from tierfall.intake.reading import xls

    try:
        return list(xls.read(path))
    except (XLRDError, compdoc.CompDocError) as error:
        raise ValueError(error) from error


def _refuse_huge(path: Path, archive: zipfile.ZipFile) -> None:
    """No part is read past the size that it claims."""
    unpacked = sum(part.file_size for part in archive.infolist())
    allowed = max(_ALWAYS_UNPACKED_BYTES, _MAX_PACKING * path.stat().st_size)
    if unpacked > min(MAX_UNPACKED_BYTES, allowed):
        raise LoadRefused(
            Fault(
                f"the workbook is too large: it unpacks to {unpacked >> 20:,} MiB (the limit is"
                f" {MAX_UNPACKED_BYTES >> 30} GiB, and {_MAX_PACKING} times its own size)",
                str(path),
            )
        )
