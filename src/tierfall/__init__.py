"""A national emission inventory that lives in PostgreSQL."""

from importlib import import_module
from typing import TYPE_CHECKING

from tierfall.errors import TierfallError
from tierfall.intake.faults import Fault, LoadRefused
from tierfall.version import __version__

__all__ = ["Fault", "Inventory", "LoadRefused", "TierfallError", "__version__", "connect"]

if TYPE_CHECKING:
    from tierfall.api import Inventory, connect
else:

    def __getattr__(name: str) -> object:
        """The API brings psycopg with it, and the command line has a quicker way to import that."""
        if name in ("tables", "views"):
            return import_module(f"tierfall.{name}")
        if name not in ("Inventory", "connect"):
            raise AttributeError(f"module 'tierfall' has no attribute {name!r}")
        from tierfall import api

        return getattr(api, name)
