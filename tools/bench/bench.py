"""Times the interpreters and the harness, beside the originals whose paths are given."""

import argparse
import json
import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from timing import Command, FrameTimer, duration, heading, per_frame, race, ratio, row, run

PROGRAMS = Path(__file__).parent / "programs"
TILE = PROGRAMS / "rube-factory.rub"
TILE_WIDTH, TILE_HEIGHT = 80, 25


@dataclass(frozen=True)
class Bench:
    build: Path
    scratch: Path
    original: str
    enlarged: str
    klik: str
    cube: str

    def write(self, name: str, lines: list[str]) -> Path:
        path = self.scratch / name
        path.write_text("".join(line.rstrip() + "\n" for line in lines))
        return path

    def tiled(self, width: int, height: int) -> Path:
        """Copies of the factory side by side, which all stay busy."""
        rows = TILE.read_text().splitlines() + [""]
        across = width // TILE_WIDTH
        lines = [(line.ljust(TILE_WIDTH) * across).ljust(width - 1) + "x" for line in rows]
        return self.write(f"tiled-{width}x{height}.rub", lines * (height // TILE_HEIGHT))

    def ours(self, command: str, program: Path, *flags: str) -> FrameTimer:
        words: Command = [self.build / command, "-q", "--threads", "1", *flags, program]
        return lambda frames: run([*words, "--frames", str(frames)]).cpu

    def on_all_cores(self, program: Path) -> FrameTimer:
        words: Command = [self.build / "rube", "-q", program]
        return lambda frames: run([*words, "--frames", str(frames)]).wall

    def beside_rube_c(
        self, original: str, program: Path, *ours: FrameTimer
    ) -> tuple[float | None, list[float]]:
        if not original:
            return None, per_frame(*ours)
        stopped: Command = ["env", f"LD_PRELOAD={self.build / 'tools/bench/stop.so'}"]
        theirs, *costs = per_frame(
            lambda frames: run([*stopped, f"FRAMES={frames}", original, "-q", program]).cpu, *ours
        )
        return theirs, costs


def size_of(program: Path) -> tuple[int, int]:
    lines = program.read_text().splitlines()
    return max(map(len, lines)), len(lines)


def label(program: Path) -> str:
    return "{}, {}x{}".format(program.stem.split("-")[-1], *size_of(program))


def bench_rube(bench: Bench) -> None:
    heading("RUBE, a frame", "rube.c", "legacy", "ratio", "modern", "ratio")
    for program in sorted(PROGRAMS.glob("rube-*.rub"), key=lambda path: path.stat().st_size):
        ours = (bench.ours("rube", program, "--dialect", name) for name in ("legacy", "modern"))
        theirs, (legacy, modern) = bench.beside_rube_c(bench.original, program, *ours)
        row(label(program), duration(theirs), duration(legacy), ratio(theirs, legacy),
            duration(modern), ratio(theirs, modern))

    large = bench.tiled(1000, 1000)
    original, program = (bench.enlarged, large) if bench.enlarged else (bench.original, TILE)
    timers = bench.ours("rube", large), bench.on_all_cores(large)
    theirs, (modern, shared) = bench.beside_rube_c(original, program, *timers)
    name = "480 factories, 1000x1000"
    if theirs is not None and not bench.enlarged:
        name, theirs = "1000x1000, rube.c as 480 factories", 480 * theirs
    row(name, duration(theirs), "-", "-", duration(modern), ratio(theirs, modern))
    row("  on all cores, by the clock", "", "-", "-", duration(shared), ratio(theirs, shared))


def bench_lanes(bench: Bench) -> None:
    heading("RUBE, a frame, at most this wide", "16 lanes", "ratio", "32 lanes", "ratio")
    for program in (PROGRAMS / "rube-dozers.rub", TILE):
        ours = (bench.ours("rube", program, "--lanes", count) for count in ("16", "32"))
        theirs, (narrow, wide) = bench.beside_rube_c(bench.original, program, *ours)
        row(label(program), duration(narrow), ratio(theirs, narrow), duration(wide),
            ratio(theirs, wide))


def bench_growth(bench: Bench) -> None:
    def long_load(crates: int) -> Path:
        """The dozer pushes the whole row in every frame that is timed."""
        load = "(" + "0123456789" * (crates // 10)
        return bench.write(f"load-{crates}.rub", [load, "=" * (2 * crates)])

    heading("RUBE, ten times the cells", "a frame", "ten times", "growth")
    for name, small, large in (
        ("factories, from 1000x1000", bench.tiled(1000, 1000), bench.tiled(1000, 10000)),
        ("one row, from 100,000 crates", long_load(100_000), long_load(1_000_000)),
    ):
        timers = bench.ours("rube", small), bench.ours("rube", large)
        before, after = per_frame(*timers, most=50_000)
        row(name, duration(before), duration(after), ratio(after, before, 1))

    cost = run([bench.build / "rube", "-q", "--frames", "10", bench.tiled(10_000, 10_000)])
    heading("RUBE, 10,000x10,000", "10 frames", "bytes/cell")
    row("factories, loading included", duration(cost.cpu), f"{cost.peak_bytes / 1e8:.2f}")


def bench_rube2(bench: Bench) -> None:
    heading("RUBE II, a frame", "original", "legacy", "ratio")
    for program in sorted(PROGRAMS.glob("rube2-*.rub")):
        timers = [bench.ours("klik", program, "--dialect", "legacy")]
        if bench.klik:
            timers.append(lambda frames: run([bench.klik, "-q", "-e", str(frames), program]).cpu)
        ours, *others = per_frame(*timers)
        theirs = others[0] if others else None
        row(label(program), duration(theirs), duration(ours), ratio(theirs, ours))


def bench_cube(bench: Bench) -> None:
    """Whole runs. The original is not charged for starting Python; we are for starting."""
    flags: Command = ["-dl", "0", "-s"]
    loop = PROGRAMS / "cube-loop.cube"
    commands: list[Command] = [[bench.build / "cube", "--dialect", "legacy", *flags, loop]]
    if bench.cube:
        python: Command = [os.environ.get("CUBE_PYTHON", sys.executable), "-B", bench.cube]
        commands += [[*python, *flags, path] for path in (loop, bench.write("empty.cube", []))]
    ours, *others = race(*(partial(lambda words: run(words).cpu, words) for words in commands))
    theirs = others[0] - others[1] if others else None
    heading("CUBE, a run", "original", "legacy", "ratio")
    row("long loop", duration(theirs), duration(ours), ratio(theirs, ours))


def bench_harness(bench: Bench) -> None:
    rubecheck, rube = bench.build / "rubecheck", bench.build / "rube"

    def count(*selection: str) -> int:
        listing = subprocess.run([rubecheck, "export", *selection], capture_output=True, check=True)
        return len(json.loads(listing.stdout)["cases"])

    heading("The harness, by the clock", "run", "starting", "ratio")
    (built_in,) = race(lambda: run([rubecheck, "run"]).wall)
    row(f"{count()} cases, built in", duration(built_in))

    cases = count("--language", "rube", "--dialect", "legacy")
    one_case = bench.write("one.rub", ["1", "="])
    start: Command = ["xargs", "-a", bench.write("cases", ['"%s"' % one_case] * cases), "-n1",
                      rube, "--frames", "1", "--trace"]
    check: Command = [rubecheck, "run", "--jobs", "1", "--impl", f"'{rube}' --dialect legacy"]
    checking, starting = race(lambda: run(check).wall, lambda: run(start).wall)
    row(f"{cases} cases, --impl, one job", duration(checking), duration(starting),
        ratio(checking, starting, 2))


PARTS: dict[str, Callable[[Bench], None]] = {
    "rube": bench_rube,
    "lanes": bench_lanes,
    "growth": bench_growth,
    "rube2": bench_rube2,
    "cube": bench_cube,
    "harness": bench_harness,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True)
    for name in ("original", "enlarged", "klik", "cube"):
        parser.add_argument(f"--{name}", default="")
    parser.add_argument("parts", nargs="*", help=f"any of: {', '.join(PARTS)}")
    given = parser.parse_args()
    for path in (given.original, given.enlarged, given.klik, given.cube):
        if path and not Path(path).is_file():
            parser.error(f"{path}: no such file")
    for part in set(given.parts) - set(PARTS):
        parser.error(f"{part}: no such part; choose from {', '.join(PARTS)}")

    print(f"{platform.machine()}, {os.cpu_count()} cores; processor time, the median of runs in turn")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(given.build.resolve(), Path(scratch), given.original, given.enlarged,
                      given.klik, given.cube)
        for part in given.parts or PARTS:
            PARTS[part](bench)


if __name__ == "__main__":
    main()
