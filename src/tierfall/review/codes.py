"""Names that a user gives outside a file."""

from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.names.lists import read_list
from tierfall.names.spelling import Unreadable


def code_of(connection: Connection, kind: str, text: str | None) -> str | None:
    """A name from the command line, read as a load would read it. `kind` is one of names.LISTS."""
    try:
        return None if text is None else str(read_list(connection, kind).find(text))
    except Unreadable as error:
        raise TierfallError(f"{text!r}: {str(error).partition(': declare')[0]}") from None
