"""How the files of a load were read, as the history holds it."""

from tierfall.database import Connection

_MAPPINGS = """
SELECT string_agg(DISTINCT file, ', '), mapping FROM report.history
WHERE load = %s AND mapping IS NOT NULL GROUP BY mapping ORDER BY 1
"""


def how_read(connection: Connection, load: int) -> list[tuple[str, str]]:
    """The files, with the text of their mapping or of the load's options."""
    return connection.execute(_MAPPINGS, [load]).fetchall()
