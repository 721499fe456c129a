"""Runs the RUBE cases on mutants of our rules, and prints the survivors and the score.

`make mutation` calls it. The harness given loads librube as a shared library, so that a mutant
costs one small compilation. Exits 0 with a score, or 2 if none could be taken.
"""

import argparse
import os
import random
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from enum import Enum
from pathlib import Path

from mutants import Mutant, find_mutants

ROOT = Path(__file__).resolve().parents[3]
TIMEOUT_SECONDS = 30


class Fate(Enum):
    KILLED = "killed"
    SURVIVED = "survived"
    INVALID = "does not compile"


class NoScore(Exception):
    pass


def run_suite(harness: str, library_folder: Path) -> Fate:
    command = [harness, "run", "--language", "rube", "--fail-fast", "--jobs", "1"]
    command += ["--exclude-tag", "scale"]  # It is about sizes, and slow without optimisation.
    command += ["--cases", str(ROOT / "cases"), "--golden", str(ROOT / "golden")]
    env = {"LD_LIBRARY_PATH": str(library_folder)}
    try:
        run = subprocess.run(command, env=env, capture_output=True, timeout=TIMEOUT_SECONDS)
    except subprocess.TimeoutExpired:
        return Fate.KILLED
    if run.returncode > 1:
        raise NoScore("the suite could not be run: " + run.stderr.decode(errors="replace"))
    return Fate.SURVIVED if run.returncode == 0 else Fate.KILLED


def try_mutant(options: argparse.Namespace, mutant: Mutant | None) -> Fate:
    with tempfile.TemporaryDirectory(prefix="mutant-") as scratch:
        folder = Path(scratch)
        shutil.copytree(ROOT / "interp/rube", folder / "interp/rube")
        if mutant:
            (folder / mutant.path).write_text(mutant.source())
        command = shlex.split(options.compile) + ["-iquote", str(folder / "interp")]
        command += [str(folder / "interp/rube/step.c"), "-o", str(folder / "librube.so")]
        if subprocess.run(command, capture_output=mutant is not None).returncode != 0:
            return Fate.INVALID
        return run_suite(options.harness, folder)


def choose_mutants(options: argparse.Namespace) -> list[Mutant]:
    every = [m for path in options.files for m in find_mutants(path, (ROOT / path).read_text())]
    if not every:
        raise NoScore("there is nothing to mutate in " + " ".join(options.files))
    count = min(options.sample or len(every), len(every))
    print(f"Trying {count} of {len(every)} mutants.", flush=True)
    return [every[i] for i in sorted(random.Random(options.seed).sample(range(len(every)), count))]


def score(options: argparse.Namespace) -> None:
    if try_mutant(options, None) is not Fate.SURVIVED:
        raise NoScore("the rules fail before they are mutated")
    mutants = choose_mutants(options)
    counts = dict.fromkeys(Fate, 0)
    with ThreadPoolExecutor(options.jobs or os.cpu_count()) as pool:
        for mutant, fate in zip(mutants, pool.map(lambda m: try_mutant(options, m), mutants)):
            counts[fate] += 1
            if fate is Fate.SURVIVED:
                print(f"survived {mutant}", flush=True)
    valid = len(mutants) - counts[Fate.INVALID]
    if valid == 0:
        raise NoScore("no mutant compiled")
    killed = counts[Fate.KILLED]
    print(f"Killed {killed} of the {valid} that compile: {killed / valid:.1%}.")


def whole_number(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number")
    return int(text)


def main() -> int:
    parser = argparse.ArgumentParser(prog="mutation", description=__doc__)
    parser.add_argument("--harness", required=True)
    parser.add_argument("--compile", required=True, help="makes the library, once given step.c")
    parser.add_argument("--sample", type=whole_number, default=0, help="0 tries them all")
    parser.add_argument("--seed", type=whole_number, default=1)
    parser.add_argument("--jobs", type=whole_number, default=0, help="0 is one a core")
    parser.add_argument("files", nargs="+", help="relative to the checkout")
    try:
        score(parser.parse_args())
    except (NoScore, OSError) as error:
        print(f"mutation: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
