#!/usr/bin/env python3
"""A RUBE that keeps a list of objects and moves each in turn, for diagnose.t. It takes --batch."""

import sys
from pathlib import Path

CRATES = "0123456789abcdef"


def step(cells: dict[tuple[int, int], str], width: int, height: int) -> None:
    for y, x in sorted((at for at in cells if cells[at] in CRATES + "()"), reverse=True):
        thing, below = cells[y, x], cells.get((y + 1, x))
        way = {"(": 1, ")": -1}.get(thing, 0) or {">": 1, "<": -1}.get(below or "", 0)
        goal = (y, x + way) if below else (y + 1, x)
        if goal not in cells:
            del cells[y, x]
            if goal[0] < height and 0 <= goal[1] < width:
                cells[goal] = thing
        elif thing in "()" and cells[goal] == "=":
            cells[y, x] = ")" if thing == "(" else "("


def main() -> None:
    for request in sys.stdin:
        frames, path = request.split("\t")[:2]
        lines = Path(path).read_text("latin-1").split("\n")
        width, height = max(map(len, lines)) + 1, len(lines)
        cells = {(y, x): c for y, line in enumerate(lines) for x, c in enumerate(line) if c > " "}
        for frame in range(int(frames) + 1):
            print("frame", frame)
            for y in range(height):
                print("|" + "".join(cells.get((y, x), " ") for x in range(width)))
            step(cells, width, height)
        print("end", flush=True)


if __name__ == "__main__":
    main()
