import shutil
import subprocess
import sys

from support import ROOT

from tierfall.database.versions import revisions


def test_alembic_lists_the_revisions_and_starts_the_next(tmp_path):
    shutil.copy(ROOT / "alembic.ini", tmp_path)
    shutil.copytree(ROOT / "migrations", tmp_path / "migrations")

    def alembic(*arguments):
        line = [sys.executable, "-m", "alembic", *arguments]
        return subprocess.run(line, cwd=tmp_path, capture_output=True, text=True)

    last, following = revisions()[-1], f"{len(revisions()) + 1:04}"
    assert alembic("revision", "-m", "Keep the weather.").returncode == 0
    assert alembic("history").stdout.startswith(f"{last} -> {following} (head), Keep the weather.")
    (script,) = tmp_path.glob(f"migrations/versions/{following}_*.sql")
    assert script.read_text() == "-- Keep the weather.\n"
    assert "use `tierfall init`" in alembic("upgrade", "head").stdout
