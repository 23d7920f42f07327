"""import variables."""

from pathlib import Path

from tierfall.cli.app import importing, inventory


@importing.command("variables")
def import_variables(file: Path) -> None:
    """Read the UNFCCC's list of the variables of its reporting tool, for `export etf`."""
    from tierfall.cli.summary import print_summary
    from tierfall.importers import variables

    with inventory() as connection:
        print_summary(variables.import_variables(connection, file))
