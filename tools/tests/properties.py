"""Seeded properties of rubecheck, tried in the current folder. One that breaks says how.

usage: properties.py goldens|shards SEED ROUNDS
"""

import json
import random
import shutil
import subprocess
import sys
from pathlib import Path

SUITE = ["--cases", "cases", "--golden", "golden"]
IDS = [f"{topic}/{name}" for topic in ("s", "t", "sub/u") for name in "abc"]


def rubecheck(*words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(["rubecheck", *words], capture_output=True, text=True, check=False)


def start_afresh() -> None:
    for folder in ("cases", "golden"):
        shutil.rmtree(folder, ignore_errors=True)


def write_cases(programs: dict[str, str]) -> None:
    shutil.rmtree("cases", ignore_errors=True)
    Path("cases/sub").mkdir(parents=True)
    for topic in {key.rpartition("/")[0] for key in programs}:
        cases = [
            {"name": key.rpartition("/")[2], "program": program, "frames": 2}
            for key, program in programs.items()
            if key.rpartition("/")[0] == topic
        ]
        Path(f"cases/{topic}.yaml").write_text(json.dumps({"cases": cases}))


def recordings() -> dict[str, bytes]:
    """By id. A .new file does not count: the next recording may replace it."""
    paths = Path("golden").rglob("*.trace")
    return {str(path.relative_to("golden").with_suffix("")): path.read_bytes() for path in paths}


def edit_cases(rng: random.Random, programs: dict[str, str], new_program: str) -> str:
    one, other = rng.choice(sorted(programs)), rng.choice(IDS)
    action = rng.choice(["rename", "rename and add", "swap", "add", "remove"])
    if action == "swap" and other in programs:
        programs[one], programs[other] = programs[other], programs[one]
    elif action == "remove" and len(programs) > 2:
        del programs[one]
    elif action == "add":
        programs[other] = new_program
    else:
        programs[other] = programs.pop(one)
        if action == "rename and add":
            programs[one] = new_program
    write_cases(programs)
    return f"{action} {one} {other}"


def choose_command(rng: random.Random, programs: dict[str, str]) -> list[str]:
    command = rng.choice(
        [
            ["record"],
            ["record", "--prune"],
            ["record", "--prune", "--impl", "rube --dialect legacy --no-rule belt-left"],
            ["review", "--accept"],
            ["review", "--accept"],
            ["review", "--reject"],
        ]
    )
    if command == ["record", "--prune"] and rng.random() < 0.2:
        return [*command, "--cases", "cases/sub", "--golden", "golden"]
    return [*command, *SUITE, *rng.sample(sorted(programs), rng.randrange(min(3, len(programs))))]


def goldens(rng: random.Random) -> str | None:
    """The first recording of a program is kept for as long as some case has that program."""
    fresh = (f"{number:02x}  7\n=== <<\n" for number in range(256))
    programs = {key: next(fresh) for key in rng.sample(IDS, 5)}
    write_cases(programs)
    rubecheck("record", *SUITE, "--recorder", "the original")
    needed = {text: recordings()[key] for key, text in programs.items()}
    steps = []
    for _ in range(30):
        if rng.random() < 0.35:
            steps.append(edit_cases(rng, programs, next(fresh)))
            needed = {text: needed[text] for text in needed if text in programs.values()}
            continue
        command = choose_command(rng, programs)
        steps.append(" ".join(command))
        before, status, after = recordings(), rubecheck(*command).returncode, recordings()
        # A case that has accepted other frames needs its first recording no longer.
        for key in programs if "--accept" in command else []:
            if after.get(key) != before.get(key) and b"--no-rule" in after[key]:
                needed.pop(programs[key], None)
        if status not in (0, 1, 2) or not set(after.values()) >= set(needed.values()):
            return "; ".join(steps)
    rubecheck("record", *SUITE)
    rubecheck("review", *SUITE, "--accept")
    after = recordings()
    is_in_place = all(needed.get(text, after[key]) == after[key] for key, text in programs.items())
    if not is_in_place or rubecheck("run", *SUITE).returncode != 0:
        return "; ".join([*steps, "the suite cannot be made whole"])
    return None


def choose_expectations(rng: random.Random, failing: list[str]) -> str:
    names = rng.sample(["*", "s/*", "t/*", "sub/*", "*/a", "*/[bc]", "t/?"], rng.randrange(4))
    names += [key for key in IDS if rng.random() < (0.7 if key in failing else 0.03)]
    manners = ["", "", "", "crash", "flaky", "fail at frame 1", "fail at frame 2"]
    return "".join(f"{name}  {rng.choice(manners)}\n" for name in rng.sample(names, len(names)))


def outcome(*words: str) -> tuple[int, list[tuple[str, str]], str]:
    done = rubecheck(*words, "--json", "report.json")
    cases = json.loads(Path("report.json").read_text())["cases"]
    statuses = [(case["id"], case["status"]) for case in cases]
    return done.returncode, statuses, done.stdout.splitlines()[-1]


def shards(rng: random.Random) -> str | None:
    """Shards, merged in any order, give the statuses, totals and exit status of one run."""
    failing = rng.sample(IDS, rng.randrange(5))
    write_cases({key: " 7\n<<\n" if key in failing else "7\n=\n" for key in IDS})
    rubecheck("record", *SUITE)
    Path("known").write_text(choose_expectations(rng, failing))
    run = ["run", *SUITE, "--impl", "rube --dialect legacy --no-rule belt-left"]
    run += ["--expect-fail", "known", *rng.choice(["", "", "s t", "--exclude */b"]).split()]
    count = rng.randint(1, 4)
    reports = [f"shard-{index}.json" for index in range(1, count + 1)]
    for index, report in enumerate(reports, 1):
        rubecheck(*run, "--shard", f"{index}/{count}", "--json", report)
    one, merged = outcome(*run), outcome("merge", *rng.sample(reports, count))
    if one == merged:
        return None
    return f"{run} in {count} shards, expecting {Path('known').read_text()!r}: {one}, {merged}"


def main() -> None:
    name, seed, rounds = sys.argv[1:]
    for number in range(int(seed), int(seed) + int(rounds)):
        start_afresh()
        broken = {"goldens": goldens, "shards": shards}[name](random.Random(number))
        if broken:
            sys.exit(f"seed {number}: {broken}")


main()
