"""SQLAlchemy and pandas take longer to import than most commands take to run."""

import json
import os
import subprocess
import sys

from support import DATA, FACTORS

# Runs the commands in one process, and stops at the first after which a heavy module is there.
PROBE = """
import contextlib, io, json, sys
from tierfall import cli

for arguments in json.loads(sys.argv[1]):
    with contextlib.redirect_stdout(io.StringIO()):
        cli.app(args=arguments, standalone_mode=False)
    if heavy := {"sqlalchemy", "alembic", "pandas"} & set(sys.modules):
        break
print(arguments[0], *sorted(heavy))
"""


def test_only_a_command_that_migrates_imports_sqlalchemy(acid):
    files = acid.write(data=DATA + "acid,A,,,2010,5,t", factors=FACTORS + "acid,,,,NOx,1,t/t,T1,D")
    out = acid.folder
    commands = [
        ["load", files],
        ["sql", "SELECT 1"],
        ["check"],
        ["explain", "--activity", "acid", "--year", "2010", "--pollutant", "NOx"],
        ["export", "nfr", "--out", out / "nfr.xlsx"],
        ["sheet", "acid", "--out", out / "acid.html"],
        ["template", "--out", out / "blank.xlsx"],
        ["freeze", "2025"],
        ["diff", "2025"],
        ["history"],
        ["undo", "2"],
        ["refresh"],
        ["db", "status"],
        ["backup", out / "backup"],
        ["init"],
    ]
    done = subprocess.run(
        [sys.executable, "-c", PROBE, json.dumps(commands, default=str)],
        env=os.environ | {"TIERFALL_DATABASE_URL": acid.url},
        capture_output=True,
        text=True,
    )
    assert done.stdout == "init alembic sqlalchemy\n", done.stderr
