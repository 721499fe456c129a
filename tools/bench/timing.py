"""Times commands, and prints tables of the results."""

import os
import resource
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 3
TARGET_SECONDS = 0.3
DEADLINE_SECONDS = 120

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    cpu: float
    wall: float
    peak_bytes: int


def feed(pipe: int, keys: bytes) -> None:
    try:
        while keys:
            keys = keys[os.write(pipe, keys) :]
    except BrokenPipeError:
        pass


def run(command: Command, keys: bytes = b"") -> Cost:
    """Standard input gives `keys` and then stays open, which Klickenklacker needs."""
    read_end, write_end = os.pipe()
    start = time.perf_counter()
    child = subprocess.Popen(
        command, stdin=read_end, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    os.close(read_end)
    deadline = threading.Timer(DEADLINE_SECONDS, child.kill)
    deadline.start()
    feed(write_end, keys)
    usage: resource.struct_rusage
    _, status, usage = os.wait4(child.pid, 0)
    wall = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    deadline.cancel()
    os.close(write_end)
    if child.returncode != 0:
        sys.exit(f"bench: exit status {child.returncode} from {' '.join(map(str, command))}")
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss * 1024)


def best(measure: Callable[[], float], rounds: int = ROUNDS) -> float:
    return min(measure() for _ in range(rounds))


def per_frame(seconds_for: Callable[[int], float], most: int = 10**9) -> float:
    """The cost of one more frame, so without starting and loading."""
    start_up = best(lambda: seconds_for(1))
    frames = 2
    enough = max(TARGET_SECONDS, 3 * start_up)
    while (spent := seconds_for(1 + frames) - start_up) < enough / 4 and frames < most:
        frames = min(4 * frames, most)
    if frames < most:
        frames = min(max(2, int(frames * enough / spent)), most)
    return (best(lambda: seconds_for(1 + frames)) - start_up) / frames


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
