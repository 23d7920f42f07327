"""The file that a backup is: a zip archive of manifest.json, and each table as COPY text.

It holds no SQL, so it passes between major versions of PostgreSQL in either direction, which
pg_dump's output does not. From format 2, the manifest gives each member's count of rows and its
hash, and ends with a hash of itself.
"""

import hashlib
import json
import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tierfall.errors import TierfallError

_FIRST_FORMAT, _FORMAT = "tierfall backup 1", "tierfall backup 2"
_LAST_REVISION_OF_FIRST_FORMAT = "0008"
_MANIFEST = "manifest.json"
_UNREADABLE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError)


class Writer:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members: dict[str, dict[str, object]] = {}

    def add(self, name: str, chunks: Iterable[bytes]) -> None:
        with self._archive.open(name, "w", force_zip64=True) as member:

            def written() -> Iterator[bytes]:
                for chunk in chunks:
                    member.write(chunk)
                    yield chunk

            self._members[name] = _tally(written())

    def finish(self, **facts: object) -> None:
        manifest = {"format": _FORMAT, **facts, "members": self._members}
        self._archive.writestr(
            _MANIFEST, json.dumps(manifest | {"sha256": _hash_of(manifest)}, indent=1)
        )


@contextmanager
def writing(path: Path) -> Iterator[Writer]:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        yield Writer(archive)


class Reader:
    """A backup whose manifest is well formed, and whose members are as the manifest says."""

    def __init__(self, path: Path, archive: zipfile.ZipFile) -> None:
        self.path, self._archive = path, archive
        self._manifest = self._read_manifest()
        form: str = self._field("format", str)
        if form not in (_FIRST_FORMAT, _FORMAT):
            if form.startswith("tierfall backup "):
                raise TierfallError(f"{path} is newer than this program: upgrade tierfall")
            raise self.damaged(f"{_MANIFEST} gives the format as {form!r}")
        self.version: str = self._field("version", str)
        self.revision: str = self._field("revision", str)
        self.tables: dict[str, list[str]] = self._field("tables", dict)
        for table, columns in self.tables.items():
            if not isinstance(columns, list) or {type(column) for column in columns} != {str}:
                raise self.damaged(f"{_MANIFEST} does not list the columns of {table!r}")
        self.is_sealed = form == _FORMAT or self.revision > _LAST_REVISION_OF_FIRST_FORMAT
        self.fingerprint: str | None = self._field("fingerprint", str) if self.is_sealed else None
        if self.is_sealed:
            self._verify()

    def has(self, name: str) -> bool:
        return name in self._archive.namelist()

    def chunks(self, name: str) -> Iterator[bytes]:
        if not self.has(name):
            raise self.damaged(f"it has no {name}")
        with self._archive.open(name) as member:
            while chunk := member.read(1 << 20):
                yield chunk

    def damaged(self, cause: object) -> TierfallError:
        return _damaged(self.path, cause)

    def _read_manifest(self) -> dict[str, Any]:
        try:
            manifest = json.loads(b"".join(self.chunks(_MANIFEST)))
        except ValueError as error:
            raise self.damaged(f"{_MANIFEST} is not JSON: {error}") from error
        if not isinstance(manifest, dict):
            raise self.damaged(f"{_MANIFEST} is not a JSON object")
        return manifest

    def _field(self, name: str, kind: type) -> Any:
        if not isinstance(value := self._manifest.get(name), kind):
            raise self.damaged(f"{_MANIFEST} has no valid {name!r}")
        return value

    def _verify(self) -> None:
        changed = f"{self.path} was changed after it was written"
        rest = {key: value for key, value in self._manifest.items() if key != "sha256"}
        if self._field("sha256", str) != _hash_of(rest):
            raise TierfallError(f"{changed}: {_MANIFEST} does not match its own hash")
        for name, expected in self._field("members", dict).items():
            found = _tally(self.chunks(name))
            if found["rows"] != expected["rows"]:
                raise TierfallError(
                    f"{changed}: {name} has {found['rows']:,} rows, and had {expected['rows']:,}"
                )
            if found != expected:
                raise TierfallError(f"{changed}: {name} does not match its hash")


@contextmanager
def reading(path: Path) -> Iterator[Reader]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield Reader(path, archive)
    except _UNREADABLE as error:
        raise _damaged(path, error) from error


def _damaged(path: Path, cause: object) -> TierfallError:
    return TierfallError(f"{path} is not a tierfall backup, or is damaged ({cause})")


def _tally(chunks: Iterable[bytes]) -> dict[str, object]:
    digest, rows = hashlib.sha256(), 0
    for chunk in chunks:
        digest.update(chunk)
        rows += chunk.count(b"\n")
    return {"rows": rows, "sha256": digest.hexdigest()}


def _hash_of(manifest: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(manifest, sort_keys=True).encode()).hexdigest()
