"""Names the files that people send and tierfall does not read, and says what to send instead."""

import re
import zipfile
from pathlib import Path

from tierfall.intake.faults import Fault, LoadRefused

_EXPORT, _SAVE = "export its table as CSV", "open it in a spreadsheet and save it as xlsx"
_UNPACK, _ASK = "unpack it, and load what is inside", "ask for the figures as a workbook or CSV"
_WORD = f"a text document: {_ASK}"
_BY_FIRST_BYTES = {
    rb"PAR1": f"a Parquet file: {_EXPORT}",
    rb"ARROW1\0": f"an Arrow file: {_EXPORT}",
    rb"%PDF-": f"a PDF file: {_ASK}",
    rb"\0\x01\0\0Standard (Jet|ACE) DB": f"an Access database: {_EXPORT}",
    rb"SQLite format 3\0": f"an SQLite database: {_EXPORT}",
    rb"\x89HDF|CDF[\x01\x02\x05]": f"a NetCDF or HDF file: {_EXPORT}",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": f"a compressed file: {_UNPACK}",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*": f"a picture: {_ASK}",
    rb"\{\\rtf": _WORD,
    rb"(?i)<(!doctype html|html|table|meta)\b": f"a web page: {_SAVE}",
    rb"<\?xml": f"an XML file: if it is a spreadsheet, {_SAVE}",
    rb'(\[\s*)?\{\s*"[^"]*"\s*:': f"a JSON file: {_EXPORT}",
}
_BY_MEMBER = {
    "xl/workbook.bin": f"a binary workbook (xlsb): {_SAVE}",
    "word/document.xml": _WORD,
    "ppt/presentation.xml": f"a presentation: {_ASK}",
    "index/document.iwa": "a Numbers file: export it as xlsx",
}


def format_of(start: bytes) -> str | None:
    text = start.removeprefix(b"\xef\xbb\xbf").lstrip()
    return next((what for mark, what in _BY_FIRST_BYTES.items() if re.match(mark, text)), None)


def archive_format(archive: zipfile.ZipFile) -> str | None:
    names = {name.replace("\\", "/").lower() for name in archive.namelist()}
    if "mimetype" in archive.namelist() and b"spreadsheet" not in archive.read("mimetype"):
        return _WORD
    if not names & {"content.xml", "xl/workbook.xml", "_rels/.rels", *_BY_MEMBER}:
        return f"a zip archive: {_UNPACK}"
    return next((what for member, what in _BY_MEMBER.items() if member in names), None)


def refusal(path: Path, what: str) -> LoadRefused:
    return LoadRefused(Fault(f"this is {what}", str(path)))
