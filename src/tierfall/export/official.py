"""`export` under the path that earlier manuals gave. `Inventory.export` does the same."""

from tierfall.formats.official import export

__all__ = ["export"]
