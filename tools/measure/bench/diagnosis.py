"""The rows that time `diagnose` beside `run`."""

import random
import shlex
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from timing import Bench, Command, duration, ratio, row

SIDE = 2000


def failing(command: Command) -> Callable[[], float]:
    def clock() -> float:
        start = time.perf_counter()
        run = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        if run.returncode != 1:
            raise SystemExit(f"bench: {shlex.join(map(str, command))} should have failed")
        return time.perf_counter() - start

    return clock


def large_case(bench: Bench, rubecheck: Path) -> Command:
    """One case of random cells, with its golden."""
    draw = random.Random(1)
    (bench.scratch / "large").mkdir(exist_ok=True)
    rows = ("".join(draw.choices("      ===123()<>", k=SIDE)) for _ in range(SIDE))
    bench.write("large/field.rub", rows)
    bench.write("large/large.yaml", ["language: rube", "dialect: modern", "cases:",
                                     "  - {name: field, program_file: field.rub, frames: 5}"])
    suite: Command = ["--cases", bench.scratch / "large", "--dialect", "modern",
                      "--golden", bench.scratch / "large-golden"]
    subprocess.run([rubecheck, "record", *suite], stdout=subprocess.DEVNULL, check=True)
    return suite


def diagnose(bench: Bench) -> None:
    """A run looks for causes too, but gives up where there are many."""
    rubecheck, rube = bench.builds[0] / "rubecheck", bench.builds[0] / "rube"
    listing = subprocess.check_output([rube, "--list-rules"], text=True).splitlines()
    half = [line.split()[0] for line in listing if line[:1].isalpha()][1::2]
    half_missing = ",".join(rule for rule in half if rule != "stand")
    page: Command = ["--html", bench.scratch / "diagnosis.html"]
    large = large_case(bench, rubecheck)
    rows: list[tuple[str, Command, str, Command]] = [
        ("a RUBE with half of its rules", [], half_missing, []),
        (f"one failure of {SIDE}x{SIDE}, with its page", large, "belt-left", page),
    ]
    print()
    row("Diagnosing, by the clock", "run", "diagnose", "ratio")
    for name, selection, missing, more in rows:
        impl = shlex.join([str(rube), "--no-rule", missing])
        given: Command = [*selection, "--adapter", "batch", "--impl", impl]
        checking, diagnosing = bench.race(failing([rubecheck, "run", *given]),
                                          failing([rubecheck, "diagnose", *given, *more]))
        row(name, duration(checking), duration(diagnosing), ratio(diagnosing, checking))
