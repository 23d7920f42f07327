"""The method, written a second time in the plainest way: year by year, with no SQL.

`invent` and `invent_site` make small inventories that are dense in awkward cases, and `emissions`
works one out.
"""

from oracle.inventions import invent, invent_country, invent_site
from oracle.method import emissions

__all__ = ["emissions", "invent", "invent_country", "invent_site"]
