"""Times work beside the yardstick, and prints a table of the ratios."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass

Work = Callable[[], object]


def seconds(work: Work) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def process(*arguments: object, statuses: tuple[int, ...] = (0,)) -> float:
    """Runs Python to its end, and returns its peak memory in MB."""
    with tempfile.TemporaryFile() as errors:
        child = subprocess.Popen(
            [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        said = errors.read().decode()
    if child.returncode not in statuses or said.startswith("error") or "Traceback" in said:
        sys.exit(f"{arguments} failed: {said}")
    return usage.ru_maxrss / 1024


@dataclass(frozen=True)
class Stopwatch:
    """A shared machine's speed drifts, so the yardstick runs before, among and after the timings."""

    yardstick: Work
    settle: Work  # does now what the server would otherwise do in the middle of a timing

    def start_table(self, title: str) -> None:
        print(
            f"\n{title}\n\n| Work | Seconds | Script | Ratio | Target |\n|---|---:|---:|---:|---|"
        )

    def row(self, name: str, work: Work, repeats: int, target: float = 0) -> float:
        """Prints the median time of the work, and returns it."""
        scripts, times = [seconds(self.yardstick)], []
        for _ in range(repeats):
            times.append(seconds(work))
            if times[-1] > scripts[0]:
                self.settle()
            scripts.append(seconds(self.yardstick))
        _print_row(name, took := statistics.median(times), statistics.median(scripts), target)
        return took

    def slowest(self, name: str, works: Mapping[str, Work], target: float, every: bool) -> None:
        """Prints the slowest of many, and under it any other that misses the target, or `every` one."""
        scripts, times = [seconds(self.yardstick)], {}
        for number, (label, work) in enumerate(works.items(), start=1):
            runs = [seconds(work)]
            if runs[0] < 3 * scripts[0]:  # no repeat would save a slower one
                runs += seconds(work), seconds(work)
            times[label] = statistics.median(runs)
            if number % 8 == 0 or number == len(works):
                scripts.append(seconds(self.yardstick))
        script = statistics.median(scripts)
        first, *others = sorted(times, key=times.__getitem__, reverse=True)
        _print_row(
            f"{name}; of {len(times)}, the slowest is `{first}`", times[first], script, target
        )
        for label in others:
            if every or times[label] / script > target:
                _print_row(f"... `{label}`", times[label], script, target)


def _print_row(name: str, took: float, script: float, target: float) -> None:
    verdict = f"{target}: {'met' if took / script <= target else 'missed'}" if target else ""
    print(f"| {name} | {took:.3g} | {script:.3g} | {took / script:.3g} | {verdict} |", flush=True)
