"""The rows that time the interpreters."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import product
from pathlib import Path

from timing import Bench, Command, FrameTimer, change, cpu_of, duration, ratio, row, run

PROGRAMS = Path(__file__).parent / "programs"
FACTORY = PROGRAMS / "rube-factory.rub"
MILL = PROGRAMS / "rube2-mill.rub"
TILE_WIDTH, TILE_HEIGHT = 80, 25
WIDTHS = {"16": ("portable", ""), "32": ("AVX2", "avx2"), "64": ("AVX-512", "avx512bw")}


def tiled(bench: Bench, tile: Path, width: int, height: int) -> Path:
    """Copies of a program side by side, which all stay busy."""
    rows = tile.read_text().splitlines()
    rows += [""] * (TILE_HEIGHT - len(rows))
    across = width // TILE_WIDTH
    lines = [(line.ljust(TILE_WIDTH) * across).ljust(width - 1) + "x" for line in rows]
    return bench.write(f"{tile.stem}-{width}x{height}.rub", lines * (height // TILE_HEIGHT))


def label(program: Path) -> str:
    lines = program.read_text().splitlines()
    return f"{program.stem.split('-')[-1]}, {max(map(len, lines))}x{len(lines)}"


def ours(bench: Bench, command: str, *words: str | Path) -> list[FrameTimer]:
    """A timer for each build, on one thread."""
    def timer(build: Path, frames: int) -> float:
        return run([build / command, "-q", "--threads", "1", *words, "--frames", str(frames)]).cpu

    return [partial(timer, build) for build in bench.builds]


def rube_c(bench: Bench, original: str, program: Path) -> FrameTimer | None:
    stopped: Command = ["env", f"LD_PRELOAD={bench.builds[0] / 'tools/measure/bench/stop.so'}"]
    if not original:
        return None
    return lambda frames: run([*stopped, f"FRAMES={frames}", original, "-q", program]).cpu


def frame_rows(
    bench: Bench, theirs: FrameTimer | None, rows: dict[str, list[FrameTimer]], copies: int = 1
) -> None:
    """Each row beside the original, whose time counts `copies` times, all in one race."""
    timers = [timer for builds in rows.values() for timer in builds]
    costs = bench.per_frame(*timers, *([theirs] if theirs else []))
    original = copies * costs.pop() if theirs else None
    for name, times in zip(rows, by_row(bench, costs)):
        bench.row(name, original, times)


def by_row(bench: Bench, costs: Sequence[float]) -> Iterable[Sequence[float]]:
    step = len(bench.builds)
    return (costs[start : start + step] for start in range(0, len(costs), step))


def rube(bench: Bench) -> None:
    bench.heading("RUBE, a frame", "rube.c", "ours", "ratio")
    for program in sorted(PROGRAMS.glob("rube-*.rub"), key=lambda path: path.stat().st_size):
        frame_rows(bench, rube_c(bench, bench.original, program), {
            f"{label(program)}, {dialect}": ours(bench, "rube", "--dialect", dialect, program)
            for dialect in ("legacy", "modern")
        })

    large = tiled(bench, FACTORY, 1000, 1000)

    def on_all_cores(build: Path, frames: int) -> float:
        return run([build / "rube", "-q", large, "--frames", str(frames)]).wall

    rows: dict[str, list[FrameTimer]] = {
        "480 factories, 1000x1000, modern": ours(bench, "rube", large),
        "  ours on all cores, by the clock": [partial(on_all_cores, b) for b in bench.builds],
    }
    if bench.enlarged or not bench.original:
        frame_rows(bench, rube_c(bench, bench.enlarged, large), rows)
    else:
        frame_rows(bench, rube_c(bench, bench.original, FACTORY), rows, copies=480)
        print("  (rube.c's time is that of one factory, times 480)")


def lanes(bench: Bench) -> None:
    """A width that the processor lacks would fall back on a narrower one, so it is left out."""
    cpuinfo = Path("/proc/cpuinfo")
    features = {"", *(cpuinfo.read_text().split() if cpuinfo.exists() else [])}
    bench.heading("RUBE, a frame, by width", "rube.c", "ours", "ratio")
    for program in (PROGRAMS / "rube-dozers.rub", FACTORY):
        frame_rows(bench, rube_c(bench, bench.original, program), {
            f"{name}, {label(program)}": ours(bench, "rube", "--lanes", count, program)
            for count, (name, feature) in WIDTHS.items() if feature in features
        })
    for name, feature in WIDTHS.values():
        if feature not in features:
            print(f"{name} was not measured: this processor does not list it")


def growth(bench: Bench) -> None:
    def long_load(crates: int) -> Path:
        """The dozer pushes the whole row in every frame that is timed."""
        load = "(" + "0123456789" * (crates // 10)
        return bench.write(f"load-{crates}.rub", [load, "=" * (2 * crates)])

    factories = partial(tiled, bench, FACTORY, 1000)
    bench.heading("RUBE, ten times the cells", "a frame", "ten times", "growth")
    for name, small, large in (
        ("factories, from 1000x1000", factories(1000), factories(10_000)),
        ("one row, from 100,000 crates", long_load(100_000), long_load(1_000_000)),
    ):
        timers = ours(bench, "rube", small)[0], *ours(bench, "rube", large)
        before, *after = bench.per_frame(*timers, most=50_000)
        row(name, duration(before), duration(after[0]), ratio(after[0], before), *change(after))
    long_lines(bench)
    manual(bench)


def long_lines(bench: Bench) -> None:
    """Shapes in which each mover could push all the others. A baseline might take hours."""
    def across(pattern: str, floor: str, count: int) -> tuple[list[str], str]:
        movers = pattern * (count // len(pattern))
        return ["", " " * 8 + movers, floor * (count + 16)], f"{count + 18}x5"

    def stacked(count: int) -> tuple[list[str], str]:
        lines, _ = across("1", "=", count)
        return ["", " " * 8 + ")" * count, *lines[1:]], f"{count + 18}x6"

    def upright(count: int) -> tuple[list[str], str]:
        return [""] * 8 + [" ^"] * count, f"4x{count + 10}"

    def nested(count: int) -> tuple[list[str], str]:
        return ["p" + "(U" * (count // 3) + "m" + ")" * (count // 3)], "1x1"

    shapes: list[tuple[str, str, Callable[[int], tuple[list[str], str]]]] = [
        ("rube", "a row of (1", partial(across, "(1", "=")),
        ("rube", "a row of 1)", partial(across, "1)", "=")),
        ("klik", "a row of (", partial(across, "(", "=")),
        ("klik", "a row of ()", partial(across, "()", "=")),
        ("klik", "a row of 1) on belts", partial(across, "1)", "<")),
        ("klik", "a row of ) on crates", stacked),
        ("klik", "a column of ^", upright),
        ("cube", "nested loops", nested),
    ]
    flags: dict[str, Command] = {"rube": ["-q", "--no-quirk", "wrap-at-80", "--frames", "5"],
                                 "klik": ["-q", "--frames", "5"], "cube": []}
    print()
    row("Ten times the row, from 50,000 long", "a run", "ten times", "growth")
    for (command, name, shape), dialect in product(shapes, ("legacy", "modern", "manual")):
        runs = []
        for count in (6, 50_000, 500_000):
            lines, size = shape(count)
            runs.append(cpu_of([bench.builds[0] / command, "--dialect", dialect, "--threads", "1",
                                "--size", size, *flags[command],
                                bench.write(f"line-{count}", lines)]))
        start_up, short, long = bench.race(*runs)
        short, long = short - start_up, long - start_up
        row(f"{command}, {name}, {dialect}", duration(short), duration(long), ratio(long, short))


def manual(bench: Bench) -> None:
    timers = (ours(bench, "rube", "--dialect", name, FACTORY)[0] for name in ("modern", "manual"))
    usual, slower = bench.per_frame(*timers)
    print()
    row("RUBE, a frame, by dialect", "modern", "manual", "times")
    row(label(FACTORY), duration(usual), duration(slower), ratio(slower, usual))


def memory(bench: Bench) -> None:
    bench.heading("10,000x10,000, loading and 10 frames", "bytes/cell", "ours", "")
    for name, command, tile in (("RUBE, factories", "rube", FACTORY), ("RUBE II, mills", "klik", MILL)):
        program = tiled(bench, tile, 10_000, 10_000)
        runs: list[Command] = [[b / command, "-q", "--frames", "10", program] for b in bench.builds]
        times = bench.race(*map(cpu_of, runs))
        row(name, f"{run(runs[0]).peak_bytes / 1e8:.2f}", duration(times[0]), "", *change(times))


def rube2(bench: Bench) -> None:
    def original(program: Path, frames: int) -> float:
        return run([bench.klik, "-q", "-e", str(frames), program]).cpu

    bench.heading("RUBE II, a frame", "original", "ours", "ratio")
    for program in sorted(PROGRAMS.glob("rube2-*.rub")):
        frame_rows(bench, partial(original, program) if bench.klik else None,
                   {f"{label(program)}, legacy": ours(bench, "klik", "--dialect", "legacy", program)})


def cube(bench: Bench) -> None:
    """Whole runs. The original is not charged for starting Python; we are for starting."""
    flags: Command = ["-dl", "0", "-s"]
    loop = PROGRAMS / "cube-loop.cube"
    theirs = None
    if original := bench.original_cube:
        programs = loop, bench.write("empty.cube", [])
        long, empty = bench.race(*(cpu_of([*original, *flags, path]) for path in programs))
        theirs = long - empty
    # In a race of their own: a run this short is much slower straight after Python's.
    times = bench.race(*(cpu_of([build / "cube", "--dialect", "legacy", *flags, loop])
                         for build in bench.builds))
    bench.heading("CUBE, a run", "original", "ours", "ratio")
    bench.row("long loop, legacy", theirs, times)
