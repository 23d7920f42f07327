"""Starts the command line."""

import gc


def main() -> None:
    # Imports make many objects and no garbage. Searching them is a quarter of a short command's time.
    gc.disable()
    from tierfall import cli

    gc.freeze()
    gc.enable()
    cli.main()


if __name__ == "__main__":
    main()
