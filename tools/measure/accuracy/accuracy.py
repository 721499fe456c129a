"""Measures how well `rubecheck diagnose` names the rules that an implementation lacks.

Each draw leaves out some of RUBE's rules at random. The implementation is a command in which
{rules} stands for their names, with commas between them.
"""

import argparse
import json
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

BUILD = Path(__file__).resolve().parents[3] / "build"
LEADING = 3

# The first two only keep a cell as it is. The rest never apply in the legacy dialect.
NEVER_DRAWN = {"stand", "dozer-idles"} | set(
    "object-falls object-drops fall-past-signal pass-door dozer-enters-door gate-takes "
    "dozer-killer eel-shocks read-input loser-waits".split()
)


class Implementation:
    def __init__(self, options: argparse.Namespace, missing: set[str]) -> None:
        command = options.impl.replace("{rules}", ",".join(sorted(missing)))
        self.arguments = ["--impl", command, "--adapter", options.adapter]
        self.selection: list[str] = options.selection

    def report(self, verb: str, *operands: str) -> Any:
        command = [str(BUILD / "rubecheck"), verb, *operands, *self.arguments, "--json", "-"]
        run = subprocess.run(command, capture_output=True, check=False)
        if run.returncode not in (0, 1):
            sys.exit(run.stderr.decode())
        return json.loads(run.stdout)

    def passes(self, example: dict[str, Any]) -> bool:
        with tempfile.NamedTemporaryFile(suffix=".rub") as file:
            file.write(example["program"].encode("latin-1"))
            file.flush()
            report = self.report("diff", file.name, "--frames", str(example["frames"]))
        return bool(report["summary"]["failed"] == 0)


def passed(report: Any) -> set[str]:
    return {case["id"] for case in report["cases"] if case["status"] == "pass"}


def rules_of(cause: dict[str, Any]) -> set[str]:
    """A quirk and a rule may be one behaviour, under one name."""
    return set(cause["rules"]) if cause["kind"] == "symbol" else {cause["name"]}


def score_draw(options: argparse.Namespace, missing: set[str]) -> Counter[str]:
    whole = Implementation(options, missing)
    report = whole.report("diagnose", *whole.selection)
    causes = [cause for cause in report["diagnosis"]["causes"] if cause["kind"] != "unknown"]
    true = [cause for cause in causes if rules_of(cause) <= missing]
    named = set().union(*map(rules_of, true))
    false = [f"{cause['kind']} {cause['name']}" for cause in causes if cause not in true]
    counts = Counter(missing=len(missing), named=len(named), false=len(false))
    counts.update(draws=1, misled=len(false) > 1, leading=len(causes[:LEADING]))
    notes = [f"not named: {name}" for name in sorted(missing - named)]
    notes += [f"false: {name}" for name in false]
    for cause in (cause for cause in causes[:LEADING] if cause in true):
        mended = Implementation(options, missing - rules_of(cause))
        gained = len(passed(mended.report("run", *whole.selection)) - passed(report))
        is_decided = mended.passes(cause["example"]) and not whole.passes(cause["example"])
        counts.update(true=1, kept=gained >= 0.8 * cause["would_pass"], decided=is_decided)
        counts.update(exact=gained == cause["would_pass"])
        if gained != cause["would_pass"] or not is_decided:
            notes.append(f"{cause['name']}: {gained} of {cause['would_pass']} pass, {is_decided}")
    print("; ".join(notes) or "all true", flush=True)
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--impl", default=f"{BUILD}/rube --dialect legacy --no-rule {{rules}}")
    parser.add_argument("--adapter", default="batch")
    parser.add_argument("--missing", type=int, default=12, help="rules left out in each draw")
    parser.add_argument("--draws", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1000, help="of the first draw")
    parser.add_argument("selection", nargs="*", help="for rubecheck, after --")
    options = parser.parse_args()
    listing = subprocess.check_output([BUILD / "rube", "--list-rules"], text=True)
    rules = sorted({line.split()[0] for line in listing.splitlines()} - NEVER_DRAWN)
    total: Counter[str] = Counter()
    for seed in range(options.seed, options.seed + options.draws):
        print(f"seed {seed}: ", end="")
        total += score_draw(options, set(random.Random(seed).sample(rules, options.missing)))
    print(f"missing rules named: {total['named']} of {total['missing']}")
    print(f"false causes: {total['false']}; draws with more than one: {total['misled']}")
    print(f"leading causes that are true: {total['true']} of {total['leading']}; of those,")
    print(f"  mending turns green 80% of would_pass: {total['kept']}, exactly it: {total['exact']}")
    print(f"  the example fails, and passes once mended: {total['decided']}")


if __name__ == "__main__":
    main()
