"""Writes the playground as one file.

Usage: playground.py VERSION EXPORT STYLE SCRIPT ENGINE >playground.html
"""

import base64
import hashlib
import json
import re
import sys
from pathlib import Path
from typing import Any

HTML = Path("harness/html")
OPENS_ON = "rube/programs/marquee"
FACTORY = {
    "id": "rube/programs/factory",
    "about": "Most of RUBE's parts, at work for ever. It is the benchmark's program.",
    "language": "rube",
    "dialect": "modern",
    "frames": 600,
    "program": Path("tools/measure/bench/programs/rube-factory.rub").read_text(),
}


def work_of(case: dict[str, Any]) -> dict[str, Any]:
    """A Work of harness/html/playground/work.d.ts."""
    return {
        "name": case["id"],
        "about": case.get("about", ""),
        "program": case["program"],
        "input": case.get("input") or "",
        "endsInput": True,
        "size": "{width}x{height}".format(**case["size"]) if "size" in case else "",
        "frames": case["frames"],
        "setups": [{"language": case["language"], "dialect": case["dialect"], "switched": []}],
    }


def place_of(case: dict[str, Any]) -> tuple[bool, bool, bool, str]:
    """Whole programs come before the cases of single rules, and the grids before CUBE."""
    topic = case["id"].rpartition("/")[0]
    return case["id"] != OPENS_ON, "programs" not in topic, case["language"] == "cube", topic


def hash_of(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def main(version: str, export: str, style: str, script: str, engine: str) -> None:
    cases = sorted([FACTORY, *json.loads(Path(export).read_bytes())["cases"]], key=place_of)
    assert cases[0]["id"] == OPENS_ON
    data = {
        "version": version,
        "engine": base64.b64encode(Path(engine).read_bytes()).decode(),
        "examples": [work_of(case) for case in cases],
    }
    files = {"style": Path(style), "script": Path(script), "player": HTML / "page/player.html"}
    slots = {name: path.read_text("utf-8") for name, path in files.items()}
    slots |= {f"{name}-hash": hash_of(slots[name]) for name in ("style", "script")}
    slots["version"] = version
    # Whatever could start a tag is escaped.
    slots["data"] = re.sub("<(?=[A-Za-z/!?])", r"\\u003C", json.dumps(data, separators=(",", ":")))
    markup = (HTML / "playground/playground.html").read_text("utf-8")
    sys.stdout.buffer.write(re.sub("{{(.*?)}}", lambda slot: slots[slot[1]], markup).encode())


if __name__ == "__main__":
    main(*sys.argv[1:])
