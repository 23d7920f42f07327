"""The data sets in seeds/, which load like any other files."""

from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.intake.load import load_files
from tierfall.intake.options import LoadOptions
from tierfall.intake.storing.recording import LoadSummary
from tierfall.resources import SEEDS

_NO_DATA = ("code-lists", "crf", "crt", "mappings", "scripts")


def load_seed(connection: Connection, name: str, *, dry_run: bool = False) -> LoadSummary:
    known = sorted(p.name for p in SEEDS.iterdir() if p.is_dir() and p.name not in _NO_DATA)
    if name not in known:
        raise TierfallError(f"there is no data set {name!r}: choose {', '.join(known)}")
    options = LoadOptions(dry_run=dry_run)
    summary = load_files(connection, [SEEDS / name], options, command=f"seed {name}")
    if connection.execute("TABLE checks.fictional_data").rowcount:
        summary.remarks.append(
            "the inventory holds real and fictional activities: the fictional ones are in"
            " report.emissions, and in no national table"
        )
    return summary
