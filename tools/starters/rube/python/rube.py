#!/usr/bin/env python3
"""The start of a RUBE interpreter. Comments name the rules as the specification does."""

import re
import sys
from collections.abc import Callable
from functools import partial

ROW = 80  # The cells are one list, so the cell below is this much further on.
EMPTY = " "
CRATES = "0123456789abcdef"
DOZERS = "()"
SUPPORTS = CRATES + DOZERS + "/\\=><:;.,*OWMVA~"

# old(i, j) is the specification's [i,j]: what was i columns right of a cell and j rows below it.
Neighbours = Callable[[int, int], str]


def next_of_empty(old: Neighbours) -> str:
    """The rules are in order, and the last that applies wins."""
    cell = EMPTY
    if old(0, -1) in CRATES + DOZERS:  # crate-falls, dozer-falls
        cell = old(0, -1)
    if old(-1, 0) == "(" and old(-1, 1) in SUPPORTS:  # drive-right
        cell = "("
    if old(1, 0) == ")" and old(1, 1) in SUPPORTS:  # drive-left
        cell = ")"
    return cell


def next_of_dozer(old: Neighbours) -> str:
    cell = dozer = old(0, 0)
    d = 1 if dozer == "(" else -1
    if old(d, 0) in (EMPTY, dozer):  # dozer-leaves-right, dozer-leaves-left
        cell = EMPTY
    if old(0, 1) in (EMPTY, dozer):  # dozer-drops
        cell = EMPTY
    return cell


def next_of_crate(old: Neighbours) -> str:
    cell = old(0, 0)  # crate-rests
    if old(0, 1) not in SUPPORTS:  # crate-drops
        cell = EMPTY
    return cell


class Playfield:
    def __init__(self, source: bytes) -> None:
        self.cells: list[str] = []
        self.printed = b""  # by the last step
        x = y = width = 0
        for byte in source + b" ":  # The end of the file takes a cell.
            if x == 0:
                self.cells += [EMPTY] * ROW
            if byte != 10:
                self.cells[ROW * y + x] = chr(byte) if 32 < byte < 128 else EMPTY
                x += 1
                width = max(width, x)
            if byte == 10 or x == ROW:
                x, y = 0, y + 1
        self.cells += [EMPTY] * 2 * ROW  # The area can reach past what was loaded.
        self.width, self.height = width + 1, y + 1
        self.area = [ROW * y + x for x in range(self.width) for y in range(self.height)]

    def neighbour(self, at: int, i: int, j: int) -> str:
        address = at + ROW * j + i
        return self.cells[address] if 0 <= address < len(self.cells) else EMPTY

    def step(self) -> None:
        """Rules read the old frame and write the new one."""
        new = self.cells.copy()
        self.printed = b""
        for at in self.area:
            old = partial(self.neighbour, at)
            if old(0, 0) == EMPTY:
                new[at] = next_of_empty(old)
            elif old(0, 0) in DOZERS:
                new[at] = next_of_dozer(old)
            elif old(0, 0) in CRATES:
                new[at] = next_of_crate(old)
        self.cells = new


def print_trace(path: str, frames: int) -> None:
    with open(path, "rb") as program:
        playfield = Playfield(program.read())
    for frame in range(frames + 1):
        if frame > 0:
            playfield.step()
        print("frame", frame)
        for start in range(0, ROW * playfield.height, ROW):
            row = playfield.cells[start : start + min(playfield.width, ROW)]
            print("|" + "".join(row).replace("\x7f", " "))
        if playfield.printed:
            print('out "' + "".join(f"\\x{byte:02x}" for byte in playfield.printed) + '"')


def main(arguments: list[str]) -> None:
    if arguments == ["--batch"]:
        for request in sys.stdin:
            frames, path = request.rstrip("\n").split("\t")[:2]
            print_trace(path, int(frames))
            print("end", flush=True)
    elif len(arguments) == 4 and re.fullmatch(r"--frames \d+ --trace", " ".join(arguments[:3])):
        print_trace(arguments[3], int(arguments[1]))
    else:
        sys.exit("usage: rube.py --frames N --trace FILE, or rube.py --batch")


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except OSError as error:
        sys.exit(f"rube.py: {error}")
