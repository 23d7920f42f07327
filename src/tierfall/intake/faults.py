"""What is wrong with a load, gathered so that all of it can be shown at once."""

from dataclasses import dataclass

from tierfall.errors import TierfallError

SHOWN = 50
_GIVE_UP_AT = 1000


@dataclass(frozen=True)
class Fault:
    cause: str
    file: str | None = None
    sheet: str | None = None
    row: int | None = None
    column: str | None = None
    found: str | None = None

    def __str__(self) -> str:
        place = [
            self.file,
            self.sheet and f"sheet {self.sheet!r}",
            f"row {self.row}" if self.row else None,
            self.column and f"column {self.column}",
        ]
        found = self.found and repr(self.found[:80] + "..." * (len(self.found) > 80))
        return ": ".join(filter(None, [", ".join(filter(None, place)), found, self.cause]))


class LoadRefused(TierfallError):
    """Nothing was stored. `faults` lists why."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = sorted(faults, key=lambda f: (f.file or "", f.sheet or "", f.row or 0))
        lines = [f"  {fault}" for fault in self.faults[:SHOWN]]
        if len(faults) > SHOWN:
            bound = "at least " * (len(faults) >= _GIVE_UP_AT)
            lines.append(f"  ... and {bound}{len(faults) - SHOWN} more")
        count = "1 fault" if len(faults) == 1 else f"{len(faults)} faults"
        super().__init__("\n".join([f"nothing was loaded: {count}", *lines]))


class Faults:
    """A collection without repeats, which ends the load once it is clearly hopeless."""

    def __init__(self) -> None:
        self._found: dict[Fault, None] = {}

    def __bool__(self) -> bool:
        return bool(self._found)

    def add(self, *faults: Fault) -> None:
        self._found.update(dict.fromkeys(faults))
        if len(self._found) >= _GIVE_UP_AT:
            self.refuse_if_any()

    def refuse_if_any(self) -> None:
        if self._found:
            raise LoadRefused(*self._found)
