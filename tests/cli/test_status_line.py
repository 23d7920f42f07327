"""A command that is slow says so on a terminal, and nowhere else."""

import os
import pty
import subprocess
import sys
from contextlib import suppress


def test_a_waiting_command_shows_progress_on_a_terminal_and_keeps_its_output_clean(acid, run):
    waiting = ["sql", "SELECT 42 AS answer FROM pg_advisory_lock_shared(1)", "--format", "csv"]
    acid.sql("SELECT pg_advisory_lock(1)")
    in_a_script = run(*waiting, url=acid.url, wait=False)
    screen, terminal = pty.openpty()
    at_a_terminal = subprocess.Popen(
        [sys.executable, "-m", "tierfall", *waiting],
        env=os.environ | {"TIERFALL_DATABASE_URL": acid.url, "TERM": "xterm"},
        stdout=subprocess.PIPE,
        stderr=terminal,
    )
    os.close(terminal)
    acid.sql("SET idle_session_timeout = '60s'")  # if nothing is shown, that ends the wait
    shown = b""
    while b"Running sql" not in shown or b"0:00:" not in shown:
        shown += os.read(screen, 4096)
    acid.sql("SELECT pg_advisory_unlock(1)")
    with suppress(OSError):  # the end of a terminal's output is an error
        while more := os.read(screen, 4096):
            shown += more
    os.close(screen)
    assert shown.endswith(b"\x1b[2K")  # the line is erased
    assert at_a_terminal.communicate()[0] == b"answer\n42\n"
    assert in_a_script.communicate() == ("answer\n42\n", "")
