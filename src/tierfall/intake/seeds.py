"""The data sets in seeds/, which load like any other files."""

from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.intake.load import load_files
from tierfall.intake.options import LoadOptions
from tierfall.intake.storing.recording import LoadSummary
from tierfall.resources import SEEDS


def data_sets() -> list[str]:
    """A data set is a folder whose README.md says where its figures come from."""
    return sorted(readme.parent.name for readme in SEEDS.glob("*/README.md"))


def load_seed(connection: Connection, name: str, *, dry_run: bool = False) -> LoadSummary:
    if name not in (known := data_sets()):
        raise TierfallError(f"there is no data set {name!r}: choose {', '.join(known)}")
    options = LoadOptions(dry_run=dry_run)
    summary = load_files(connection, [SEEDS / name], options, command=f"seed {name}")
    if connection.execute("TABLE checks.fictional_data").rowcount:
        summary.remarks.append(
            "the inventory holds real and fictional activities: the fictional ones are in"
            " report.emissions, and in no national table"
        )
    return summary
