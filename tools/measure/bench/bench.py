"""Times the interpreters and the harness, beside the originals and another build, if given."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import diagnosis
import harness
import interpreters
import reports
from timing import Bench, Command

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
    "references": harness.references,
    "inspect": harness.inspect,
    "diagnose": diagnosis.diagnose,
    "compare": reports.compare,
    "originals": harness.originals,
    "static": harness.static,
}


def cube_command(script: str) -> Command:
    """The original needs numpy, which the system's Python may have when ours has not."""
    for python in (os.environ.get("CUBE_PYTHON", sys.executable), "/usr/bin/python3"):
        trial = [python, "-c", "import numpy"]
        if shutil.which(python) and subprocess.call(trial, stderr=subprocess.DEVNULL) == 0:
            return [python, "-B", script]
    sys.exit("bench: CUBE needs a Python that has numpy; name one in CUBE_PYTHON")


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

    print(f"{platform.machine()}, {os.cpu_count()} cores; processor time, the least of runs in turn")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(builds, Path(scratch), given.seconds, given.original, given.enlarged,
                      given.klik, cube_command(given.cube) if given.cube else [])
        for part in given.parts or PARTS:
            PARTS[part](bench)


if __name__ == "__main__":
    main()
