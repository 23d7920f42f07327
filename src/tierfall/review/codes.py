"""Names that a user gives outside a file."""

from tierfall.database import Connection
from tierfall.errors import TierfallError
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.faults import Unreadable


def code_of(connection: Connection, kind: str, text: str | None) -> str | None:
    """A name from the command line, read as a load would read it."""
    try:
        return None if text is None else Vocabulary(connection).lists[kind].find(text)
    except Unreadable as error:
        raise TierfallError(f"{text!r}: {str(error).partition(': declare')[0]}") from None
