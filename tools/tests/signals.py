"""Stops and suspends rubecheck at varied points. Prints what went wrong, or else a count."""

import json
import os
import random
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

CHANCE = random.Random(1)
REPORTS = ["--json", "r.json", "--junit", "r.xml", "--tap", "r.tap", "--html", "r.html"]


def start(arguments: list[str]) -> "subprocess.Popen[bytes]":
    """In a group of its own but in our session, as a shell does, or SIGTSTP would be dropped."""
    return subprocess.Popen(
        ["rubecheck", *arguments],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=os.setpgrp,
    )


def statuses(path: str) -> list[str]:
    return [case["status"] for case in json.loads(Path(path).read_text())["cases"]]


def check_reports() -> None:
    """Each is gone, or is whole and red."""
    if Path("r.json").exists():
        assert set(statuses("r.json")) != {"pass"}
    if Path("r.xml").exists():
        assert ElementTree.parse("r.xml").getroot().get("failures") != "0"
    if Path("r.tap").exists():
        lines = Path("r.tap").read_text().splitlines()
        results = [line for line in lines if line.startswith(("ok ", "not ok "))]
        assert lines[1] == f"1..{len(results)}" and any("not ok" in line for line in results)
    if Path("r.html").exists():
        assert Path("r.html").read_text().rstrip().endswith("</html>")


def stop(arguments: list[str]) -> int:
    """The arguments are those of a command that fails. Returns how often it was cut short."""
    began = time.monotonic()
    assert start(arguments + REPORTS).wait(120) == 1
    length = time.monotonic() - began
    cut_short = 0
    for number in [signal.SIGINT, signal.SIGTERM, signal.SIGKILL] * 8:
        for path in REPORTS[1::2]:
            Path(path).write_text("green")
        process = start(arguments + REPORTS)
        # Before it has read its options, nothing can be asked of it.
        while process.poll() is None and is_old(REPORTS[-1]):
            time.sleep(0.0005)
        time.sleep(CHANCE.uniform(0, length))
        process.send_signal(number)
        assert process.wait(120) in (1, -number)
        cut_short += process.returncode == -number
        check_reports()
    return cut_short


def is_old(path: str) -> bool:
    try:
        return Path(path).read_text() == "green"
    except FileNotFoundError:
        return False


def suspend(arguments: list[str]) -> int:
    """One pause in a hundred is longer than the timeout, and some are no pause at all."""
    pauses = 0
    arguments += ["--timeout", "2", "--json", "r.json"]
    assert start(arguments).wait(120) == 1
    verdicts = statuses("r.json")
    while pauses < 200:
        process = start(arguments)
        for _ in range(25):
            time.sleep(CHANCE.uniform(0, 0.02))
            if process.poll() is not None:
                break
            os.killpg(process.pid, signal.SIGTSTP)
            time.sleep(2.5 if pauses % 100 == 10 else CHANCE.choice([0, 0.001, 0.01, 0.04]))
            os.killpg(process.pid, signal.SIGCONT)
            pauses += 1
        assert process.wait(120) == 1 and statuses("r.json") == verdicts
    return pauses


if __name__ == "__main__":
    print({"stop": stop, "suspend": suspend}[sys.argv[1]](sys.argv[2:]))
