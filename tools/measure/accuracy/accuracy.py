"""Measures how well `rubecheck diagnose` names the rules that an implementation has wrong.

With --source, each draw changes one token in each of --faults rules. Only lines that end in a
comment such as `# belt-right` or `/* belt-right */` are changed, and the comment is the answer. In
--build and --impl, {source} is the changed copy, and {binary} is a place for what is built from it.

Without --source, each draw leaves rules out: {rules} in --impl stands for their names, with commas.
"""

import argparse
import json
import random
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from mutants import Mutant, find_places, mutate

BUILD = Path(__file__).resolve().parents[3] / "build"
INTERPRETERS = {"rube": "rube", "rube2": "klik", "cube": "cube"}
LEADING = 3
MOST_DRAWS_FOR_A_FAULT = 200

# The first two only keep a cell as it is. The rest never apply in the legacy dialect.
NEVER_LEFT_OUT = {"stand", "dozer-idles"} | set(
    "object-falls object-drops fall-past-signal pass-door dozer-enters-door gate-takes "
    "dozer-killer eel-shocks read-input loser-waits print-above input-below slide".split()
)


def names_in(options: argparse.Namespace, listing: str) -> set[str]:
    text = subprocess.check_output([BUILD / INTERPRETERS[options.language], listing], text=True)
    return {line.split()[0] for line in text.splitlines() if line[:1].isalpha()}


def check(options: argparse.Namespace, impl: str, verb: str, *more: str) -> Any:
    command = [options.rubecheck, verb, "--impl", impl, "--adapter", options.adapter, *more]
    command += ["--language", options.language, "--json", "-", *options.selection]
    run = subprocess.run(command, capture_output=True, check=False)
    if run.returncode not in (0, 1):
        sys.exit(run.stderr.decode())
    return json.loads(run.stdout)


def having(report: Any, *statuses: str) -> set[str]:
    return {case["id"] for case in report["cases"] if case["status"] in statuses}


def build(options: argparse.Namespace, mutants: list[Mutant]) -> str | None:
    """The command that runs the source with these faults, unless it cannot be built."""
    source = options.scratch / options.source.name
    source.write_text(mutate(options.lines, mutants), encoding="latin-1")

    def fill(command: str) -> str:
        command = command.replace("{source}", shlex.quote(str(source)))
        return command.replace("{binary}", shlex.quote(str(options.scratch / "binary")))

    made = subprocess.run(fill(options.build), shell=True, capture_output=True, check=False)
    return fill(options.impl) if made.returncode == 0 else None


def draw_mutants(options: argparse.Namespace, draw: random.Random) -> list[Mutant]:
    """Each is in another rule, and the first case that it fails has a wrong frame, not a crash."""
    mutants: list[Mutant] = []
    for _ in range(MOST_DRAWS_FOR_A_FAULT * options.faults):
        rules = draw.choice(sorted({place[0].rules for place in options.places}, key=sorted))
        mutant = draw.choice(draw.choice([at for at in options.places if at[0].rules == rules]))
        if any(other.rules == rules for other in mutants):
            continue
        impl = build(options, [mutant])
        if impl and having(check(options, impl, "run", "--fail-fast"), "fail"):
            mutants.append(mutant)
        if len(mutants) == options.faults:
            return mutants
    sys.exit(f"{options.source} has too few labelled lines whose faults show")


def rules_of(cause: dict[str, Any]) -> set[str]:
    """A quirk and a rule may be one behaviour, under one name."""
    return set(cause.get("rules") or [cause["name"]])


def score(options: argparse.Namespace, seed: int) -> Counter[str]:
    draw = random.Random(seed)
    mutants = draw_mutants(options, draw) if options.source else []
    faulty = {rule for mutant in mutants for rule in mutant.rules}
    if not mutants:
        rules = sorted(names_in(options, "--list-rules") - NEVER_LEFT_OUT)
        faulty = set(draw.sample(rules, options.faults))

    def without(mended: set[str]) -> str:
        if mutants:
            return str(build(options, [one for one in mutants if not one.rules & mended]))
        return str(options.impl.replace("{rules}", ",".join(sorted(faulty - mended))))

    report = check(options, without(set()), "diagnose")
    # A crash is a fact, whatever is behind it. What is not accounted for makes no claim.
    symptoms = ("crash", "timeout", "bad-trace", "unknown")
    causes = [cause for cause in report["diagnosis"]["causes"] if cause["kind"] not in symptoms]
    true = [cause for cause in causes if rules_of(cause) <= faulty]
    named = set().union(*map(rules_of, true))
    counts = Counter(draws=1, first=bool(true) and true[0] is causes[0], clean=true == causes)
    counts.update(false=len(causes) - len(true), leading=len(causes[:LEADING]))
    counts.update(faults=options.faults)
    counts.update(named=sum(bool(one.rules & named) for one in mutants) if mutants else len(named))
    notes = [f"{'' if cause in true else 'FALSE '}{cause['name']}" for cause in causes]
    for cause in (cause for cause in causes[:LEADING] if cause in true):
        counts.update(true=1)
        if options.promises and (mutants or faulty - rules_of(cause)):
            after = check(options, without(rules_of(cause)), "run")
            gained = len(having(after, "pass") - having(report, "pass"))
            counts.update(promises=1, kept=gained >= 0.8 * cause["would_pass"])
            notes.append(f"{cause['name']} gains {gained} of {cause['would_pass']}")
    faults = map(str, mutants) if mutants else (f"not named {rule}" for rule in faulty - named)
    print(f"seed {seed}: {'; '.join(faults)} => {'; '.join(notes) or 'NOTHING'}", flush=True)
    return counts


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--source", type=Path, help="an implementation in one labelled file")
    parser.add_argument("--build", default="true", help="a shell command")
    parser.add_argument("--impl", required=True)
    parser.add_argument("--adapter", default="batch")
    parser.add_argument("--language", default="rube", choices=INTERPRETERS)
    parser.add_argument("--faults", type=int, default=1, help="in each draw")
    parser.add_argument("--draws", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1000, help="of the first draw")
    parser.add_argument("--promises", action="store_true", help="mend causes to test would_pass")
    parser.add_argument("--rubecheck", default=str(BUILD / "rubecheck"), help="another build")
    parser.add_argument("selection", nargs="*", help="for rubecheck, after --")
    return parser.parse_args()


def main() -> None:
    options = parse_options()
    if options.source:
        options.lines = options.source.read_text(encoding="latin-1").split("\n")
        names = names_in(options, "--list-rules") | names_in(options, "--list-quirks")
        options.places = find_places(options.lines, names)
        if not options.places:
            sys.exit(f"{options.source}: no line ends in a comment that names a rule")
    total: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        options.scratch = Path(scratch)
        for seed in range(options.seed, options.seed + options.draws):
            total += score(options, seed)
    print(f"draws whose first cause is true: {total['first']} of {total['draws']}")
    print(f"draws with no false cause: {total['clean']}; false causes in all: {total['false']}")
    print(f"faults named: {total['named']} of {total['faults']}")
    print(f"leading causes that are true: {total['true']} of {total['leading']}")
    if options.promises:
        print(f"mending turns green 80% of would_pass: {total['kept']} of {total['promises']}")


if __name__ == "__main__":
    main()
