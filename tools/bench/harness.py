"""The rows that time rubecheck itself."""

import shlex
import subprocess
from pathlib import Path

from timing import Bench, Command, change, clock_of, duration, ratio, row

LEGACY: Command = ["--language", "rube", "--dialect", "legacy"]


def ids_of(bench: Bench, selection: Command) -> list[str]:
    listing: Command = [bench.builds[0] / "rubecheck", "list", *selection]
    return subprocess.check_output(listing, text=True).splitlines()


def check(build: Path, selection: Command, adapter: str = "", *impl: str | Path) -> Command:
    external = ["--adapter", adapter, "--impl", shlex.join(map(str, impl))] if adapter else []
    return [build / "rubecheck", "run", *selection, *external]


def own_suite(bench: Bench) -> None:
    """Beside a baseline, both builds run its legacy cases, whose goldens no release changes."""
    everything: Command = []
    legacy = LEGACY
    if bench.builds[1:]:
        checkout = bench.builds[1].parent
        folders: Command = ["--cases", checkout / "cases", "--golden", checkout / "golden"]
        everything, legacy = [*folders, "--dialect", "legacy"], [*folders, *LEGACY]
    bench.heading("The harness, by the clock", "starting", "run", "ratio")
    times = bench.race(*(clock_of(check(build, everything)) for build in bench.builds))
    bench.row(f"{len(ids_of(bench, everything))} cases, built in", None, times)

    count = len(ids_of(bench, legacy))
    programs = bench.write("programs", [f'"{bench.write("one.rub", ["1", "="])}"'] * count)
    start: Command = ["xargs", "-a", programs, "-n1", bench.builds[0] / "rube", "--frames", "1",
                      "--trace"]
    checks = (check(build, [*legacy, "--jobs", "1"], "trace", build / "rube", "--dialect", "legacy")
              for build in bench.builds)
    starting, *times = bench.race(clock_of(start), *map(clock_of, checks))
    row(f"{count} cases, rube by trace, one job", duration(starting), duration(times[0]),
        ratio(times[0], starting), *change(times))
