"""Times commands, and prints tables of the results."""

import os
import resource
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

FEWEST_ROUNDS = 3
RACE_SECONDS = 8
RUN_SECONDS = 0.04
DEADLINE_SECONDS = 120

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


def race(*measures: Callable[[], float]) -> list[float]:
    """The median time of each. They take turns, so a busy spell on the machine favours none."""
    end = time.monotonic() + RACE_SECONDS
    rounds: list[list[float]] = []
    while len(rounds) < FEWEST_ROUNDS or time.monotonic() < end:
        rounds.append([measure() for measure in measures])
    return [statistics.median(times) for times in zip(*rounds)]


def frames_for_a_run(timer: FrameTimer, most: int) -> int:
    start_up = timer(1)
    frames, enough = 2, max(RUN_SECONDS, 3 * start_up)
    while (spent := timer(1 + frames) - start_up) < enough / 2 and frames < most:
        frames = min(4 * frames, most)
    return most if frames == most else min(max(2, int(frames * enough / spent)), most)


def per_frame(*timers: FrameTimer, most: int = 10**9) -> list[float]:
    """The cost of one more frame to each, so without starting and loading."""
    counts = [frames_for_a_run(timer, most) for timer in timers]
    times = race(*(partial(timer, n) for timer, more in zip(timers, counts) for n in (1, 1 + more)))
    return [(long - short) / more for short, long, more in zip(times[::2], times[1::2], counts)]


def duration(seconds: float | None) -> str:
    if seconds is None:
        return "-"
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def ratio(theirs: float | None, ours: float, digits: int = 0) -> str:
    return "-" if theirs is None else f"{theirs / ours:.{digits}f}x"


def heading(title: str, *columns: str) -> None:
    print()
    row(title, *columns)


def row(name: str, *columns: str) -> None:
    print(f"{name:<34}" + "".join(f"{column:>12}" for column in columns), flush=True)
