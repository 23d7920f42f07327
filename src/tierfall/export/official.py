"""`export` under the path that earlier manuals gave. `Inventory.export` does the same."""

from tierfall.formats.cell_source import Selection
from tierfall.formats.official import export

__all__ = ["Selection", "export"]
