"""Times the interpreters and the harness, beside the originals and another build, if given."""

import argparse
import os
import platform
import tempfile
from collections.abc import Callable
from pathlib import Path

import harness
import interpreters
from timing import Bench

PARTS: dict[str, Callable[[Bench], None]] = {
    "rube": interpreters.rube,
    "lanes": interpreters.lanes,
    "growth": interpreters.growth,
    "memory": interpreters.memory,
    "rube2": interpreters.rube2,
    "cube": interpreters.cube,
    "harness": harness.own_suite,
    "batch": harness.batch,
    "python": harness.python,
    "rube-c": harness.rube_c,
    "static": harness.static,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", required=True)
    for name in ("baseline", "original", "enlarged", "klik", "cube"):
        parser.add_argument(f"--{name}", default="")
    parser.add_argument("--seconds", type=float, default=8)
    parser.add_argument("parts", nargs="*", help=f"any of: {', '.join(PARTS)}")
    given = parser.parse_args()
    builds = [Path(folder).resolve() for folder in (given.build, given.baseline) if folder]
    commands = [build / name for build in builds for name in ("rubecheck", "rube", "klik", "cube")]
    for path in (*commands, given.original, given.enlarged, given.klik, given.cube):
        if path and not Path(path).is_file():
            parser.error(f"{path}: no such file")
    for part in set(given.parts) - set(PARTS):
        parser.error(f"{part}: no such part; choose from {', '.join(PARTS)}")

    print(f"{platform.machine()}, {os.cpu_count()} cores; processor time, the median of runs in turn")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(builds, Path(scratch), given.seconds, given.original, given.enlarged,
                      given.klik, given.cube)
        for part in given.parts or PARTS:
            PARTS[part](bench)


if __name__ == "__main__":
    main()
