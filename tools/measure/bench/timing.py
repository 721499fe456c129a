"""Times commands, and prints tables of the results."""

import os
import resource
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

FEWEST_ROUNDS = 3
RUN_SECONDS = 0.04
DEADLINE_SECONDS = 600

Command = Sequence[str | Path]
FrameTimer = Callable[[int], float]  # the seconds that so many frames take


@dataclass(frozen=True)
class Cost:
    cpu: float
    wall: float
    peak_bytes: int


def run(command: Command) -> Cost:
    """Standard input is empty but stays open, which Klickenklacker needs."""
    read_end, write_end = os.pipe()
    start = time.perf_counter()
    child = subprocess.Popen(
        command, stdin=read_end, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    os.close(read_end)
    deadline = threading.Timer(DEADLINE_SECONDS, child.kill)
    deadline.start()
    usage: resource.struct_rusage
    _, status, usage = os.wait4(child.pid, 0)
    wall = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    deadline.cancel()
    os.close(write_end)
    if child.returncode != 0:
        sys.exit(f"bench: exit status {child.returncode} from {' '.join(map(str, command))}")
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss * 1024)


def cpu_of(command: Command) -> Callable[[], float]:
    return lambda: run(command).cpu


def clock_of(command: Command) -> Callable[[], float]:
    return lambda: run(command).wall


def frames_for_a_run(timer: FrameTimer, most: int) -> int:
    start_up = timer(1)
    frames, enough = 2, max(RUN_SECONDS, 3 * start_up)
    while (spent := timer(1 + frames) - start_up) < enough / 2 and frames < most:
        frames = min(4 * frames, most)
    return most if frames == most else min(max(2, int(frames * enough / spent)), most)


def duration(seconds: float | None) -> str:
    if seconds is None:
        return "-"
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if abs(seconds) >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def ratio(theirs: float | None, ours: float) -> str:
    return "-" if theirs is None else f"{theirs / ours:.{1 if theirs >= ours else 2}f}x"


def change(times: Sequence[float]) -> list[str]:
    """The baseline's time, if it has one, and how much longer this build takes."""
    return [duration(times[1]), f"{times[0] / times[1] - 1:+.0%}"] if times[1:] else []


def row(name: str, *columns: str) -> None:
    print(f"{name:<40}" + "".join(f"{column:>11}" for column in columns), flush=True)


@dataclass(frozen=True)
class Bench:
    builds: list[Path]  # this one, and then the baseline if there is one
    scratch: Path
    race_seconds: float
    original: str
    enlarged: str
    klik: str
    original_cube: Command

    def write(self, name: str, lines: Iterable[str]) -> Path:
        """A line at a time, since a child's peak memory starts from that of this process."""
        path = self.scratch / name
        with path.open("w") as file:
            file.writelines(line.rstrip() + "\n" for line in lines)
        return path

    def race(self, *measures: Callable[[], float]) -> list[float]:
        """The least time of each, since a busy machine only adds to it. They take turns."""
        end = time.monotonic() + self.race_seconds
        rounds: list[list[float]] = []
        while len(rounds) < FEWEST_ROUNDS or time.monotonic() < end:
            rounds.append([measure() for measure in measures])
        return [min(times) for times in zip(*rounds)]

    def per_frame(self, *timers: FrameTimer, most: int = 10**9) -> list[float]:
        """The cost of one more frame to each, so without starting and loading."""
        counts = [frames_for_a_run(timer, most) for timer in timers]
        runs = (partial(timer, n) for timer, more in zip(timers, counts) for n in (1, 1 + more))
        times = self.race(*runs)
        return [(long - short) / more for short, long, more in zip(times[::2], times[1::2], counts)]

    def heading(self, title: str, *columns: str) -> None:
        print()
        row(title, *columns, *(["baseline", "change"] if self.builds[1:] else []))

    def row(self, name: str, theirs: float | None, ours: Sequence[float]) -> None:
        """`ours` has a time for each build."""
        row(name, duration(theirs), duration(ours[0]), ratio(theirs, ours[0]), *change(ours))
