"""`Selection` under the path that earlier releases gave it."""

from tierfall.formats.cell_source import Selection

__all__ = ["Selection"]
