"""The rows that time rubecheck itself."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

from timing import Bench, Command, change, clock_of, cpu_of, duration, ratio, row, run

ROOT = Path(__file__).resolve().parents[3]
PYTHON_RUBE = ROOT / "tools/python/rube.py"
LEGACY: Command = ["--language", "rube", "--dialect", "legacy"]
# With the folders named, --dialect selects the same cases with and without --impl.
WRITTEN: Command = ["--cases", ROOT / "cases", "--golden", ROOT / "golden", *LEGACY,
                    "--exclude-tag", "exhaustive", "--exclude-tag", "scale"]


def ids_of(bench: Bench, selection: Command) -> list[str]:
    listing: Command = [bench.builds[0] / "rubecheck", "list", *selection]
    return subprocess.check_output(listing, text=True).splitlines()


def check(build: Path, selection: Command, adapter: str = "", *impl: str | Path) -> Command:
    external = ["--adapter", adapter, "--impl", shlex.join(map(str, impl))] if adapter else []
    return [build / "rubecheck", "run", *selection, *external]


def own_suite(bench: Bench) -> None:
    """Beside a baseline, both builds run its legacy cases, whose goldens no release changes."""
    bench.heading("The harness, by the clock", "starting", "run", "ratio")
    times = bench.race(clock_of(check(bench.builds[0], [])))
    bench.row(f"the whole suite, {len(ids_of(bench, []))} cases, built in", None, times)

    legacy = WRITTEN
    if bench.builds[1:]:
        checkout = bench.builds[1].parent
        folders: Command = ["--cases", checkout / "cases", "--golden", checkout / "golden"]
        shared, legacy = [*folders, "--dialect", "legacy"], [*folders, *LEGACY]
        times = bench.race(*(clock_of(check(build, shared)) for build in bench.builds))
        bench.row(f"the baseline's {len(ids_of(bench, shared))} cases, built in", None, times)

    count = len(ids_of(bench, legacy))
    programs = bench.write("programs", [f'"{bench.write("one.rub", ["1", "="])}"'] * count)
    start: Command = ["xargs", "-a", programs, "-n1", bench.builds[0] / "rube", "--frames", "1",
                      "--trace"]
    checks = (check(build, [*legacy, "--jobs", "1"], "trace", build / "rube", "--dialect", "legacy")
              for build in bench.builds)
    starting, *times = bench.race(clock_of(start), *map(clock_of, checks))
    row(f"{count} cases, rube by trace, one job", duration(starting), duration(times[0]),
        ratio(times[0], starting), *change(times))


def batch(bench: Bench) -> None:
    """The last row leaves out the time that `rube` itself spends, which bash reports."""
    build, count = bench.builds[0], len(ids_of(bench, WRITTEN))
    selection: Command = [*WRITTEN, "--jobs", "1"]
    spent = bench.scratch / "spent"
    timed: Command = ["bash", "-c", 'TIMEFORMAT="%U %S"; { time "$@"; } 2>"$0"', spent]
    built_in = check(build, selection)
    batched = check(build, selection, "batch", *timed, build / "rube", "--dialect", "legacy")

    def harness_alone() -> float:
        whole = run(batched).cpu
        return whole - sum(map(float, spent.read_text().replace(",", ".").split()[-2:]))

    print()
    row(f"Each of {count} written cases, one job", "built in", "batch", "difference")
    for name, measures in (("by the clock", (clock_of(built_in), clock_of(batched))),
                           ("processor time", (cpu_of(built_in), cpu_of(batched))),
                           ("  of the harness alone", (cpu_of(built_in), harness_alone))):
        inside, outside = (time / count for time in bench.race(*measures))
        row(name, duration(inside), duration(outside), duration(outside - inside))


def python(bench: Bench) -> None:
    """The slow runs are made once."""
    def command(selection: Command, adapter: str) -> Command:
        reported: Command = [*selection, "--json", bench.scratch / f"{adapter}.json"]
        return check(bench.builds[0], reported, adapter, sys.executable, PYTHON_RUBE)

    def verdicts(adapter: str) -> dict[str, str]:
        report = json.loads((bench.scratch / f"{adapter}.json").read_text())
        return {case["id"]: case["status"] for case in report["cases"]}

    print()
    row("tools/python/rube.py, by the clock", "trace", "batch", "ratio")
    slow = run(command(WRITTEN, "trace")).wall
    (fast,) = bench.race(clock_of(command(WRITTEN, "batch")))
    if verdicts("trace") != verdicts("batch"):
        sys.exit("bench: trace and batch give different verdicts")
    row(f"{len(verdicts('batch'))} written cases, the same verdicts", duration(slow), duration(fast),
        ratio(slow, fast))
    bench.heading("  its default selection", "slowest", "whole")
    # A baseline runs its own suite.
    wholes = bench.race(clock_of(command([], "batch")),
                        *(clock_of(check(build, [], "batch", sys.executable, PYTHON_RUBE))
                          for build in bench.builds[1:]))
    cases = json.loads((bench.scratch / "batch.json").read_text())["cases"]
    row(f"{len(cases)} cases", duration(max(case["seconds"] for case in cases)),
        duration(wholes[0]), *change(wholes))


def references(bench: Bench) -> None:
    """`rube` answers in batches, so that little but the reference's own cost is left."""
    build = bench.builds[0]
    print()
    row("A whole run of rube, by the clock", "goldens", "switched", "ratio")
    for switch in (["--no-quirk", "winch-looks-right"], ["--no-rule", "belt-left"]):
        legacy: Command = [build / "rube", "--dialect", "legacy"]
        stored, switched = bench.race(clock_of(check(build, [], "batch", *legacy)),
                                      clock_of(check(build, switch, "batch", *legacy, *switch)))
        row(" ".join(switch), duration(stored), duration(switched), ratio(switched, stored))


def inspect(bench: Bench) -> None:
    """The dozers' tracks have no common factor, so they repeat only after the million frames."""
    lengths = (77, 73, 71, 67, 61, 59, 53, 47, 43, 41, 37, 31)
    tracks = [line for size in lengths for line in ("=(".ljust(size) + "=", "=" * (size + 1))]
    programs = {"78x24, which never repeats": bench.write("tracks.rub", tracks),
                "the factory, which soon does": Path(__file__).parent / "programs/rube-factory.rub"}
    build, frames = bench.builds[0], ["--frames", "1000000"]
    print()
    row("A million frames", "rube -q", "inspect", "ratio")
    for name, program in programs.items():
        plain, inspected = bench.race(cpu_of([build / "rube", "-q", *frames, program]),
                                      cpu_of([build / "rubecheck", "inspect", *frames, program]))
        row(name, duration(plain), duration(inspected), ratio(inspected, plain))


def originals(bench: Bench) -> None:
    """Each must pass, or the benchmark stops. A baseline runs its own default selection."""
    bench.heading("Checking an original, by the clock", "written", "default", "ratio")
    if bench.original:
        checks = [check(bench.builds[0], WRITTEN, "rube-c", bench.original),
                  *(check(build, [], "rube-c", bench.original) for build in bench.builds)]
        written, *whole = bench.race(*map(clock_of, checks))
        row(f"rube.c, {len(ids_of(bench, WRITTEN))} and {len(ids_of(bench, LEGACY))} cases",
            duration(written), duration(whole[0]), ratio(whole[0], written), *change(whole))
    others: list[tuple[str, str, str, Command]] = [
        ("Klickenklacker", "rube2", "klik", [bench.klik] if bench.klik else []),
        ("CUBE", "cube", "cube-py", bench.original_cube),
    ]
    for name, language, adapter, impl in others:
        if impl:
            count = len(ids_of(bench, ["--language", language, "--dialect", "legacy"]))
            once = run(check(bench.builds[0], [], adapter, *impl)).wall
            row(f"{name}, {count} cases, once", "-", duration(once), "-")


def static(bench: Bench) -> None:
    builds = bench.builds[0], bench.builds[0] / "static"
    print()
    row("The single file, by the clock", "ordinary", "static", "difference")
    if not (builds[1] / "rubecheck").exists():
        print("not measured: 'make static' has not built it")
        return
    selections: dict[str, Command] = {"one case": ids_of(bench, WRITTEN)[:1], "the whole suite": []}
    for name, selection in selections.items():
        plain, single = bench.race(*(clock_of(check(build, selection)) for build in builds))
        row(name, duration(plain), duration(single), duration(single - plain))
    row("its size", "", f"{(builds[1] / 'rubecheck').stat().st_size / 1e6:.2f} MB")
