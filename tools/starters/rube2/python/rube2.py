#!/usr/bin/env python3
"""The start of a RUBE II interpreter. Comments name the rules as the specification does."""

import argparse
import sys
from dataclasses import dataclass, replace
from pathlib import Path

EMPTY = " "
DIGITS = "0123456789abcdef"
STATIONARY, MOTIVE, CRATE = "stationary", "motive", "crate"

Place = tuple[int, int]  # The row and the column, from 1, so that places sort in reading order.
LEFT, RIGHT, UP, DOWN, NONE = (0, -1), (0, 1), (-1, 0), (1, 0), (0, 0)

# The kind and the heading of each symbol.
NATURES = {
    **dict.fromkeys(DIGITS, (CRATE, NONE)),
    **dict.fromkeys("=/\\><,WMVA+-:.KFNCI", (STATIONARY, NONE)),
    "(": (MOTIVE, RIGHT),  # dozer-right
    ")": (MOTIVE, LEFT),  # dozer-left
}


@dataclass
class Cell:
    symbol: str = EMPTY
    kind: str = MOTIVE
    heading: Place = DOWN
    is_falling: bool = False
    is_spent: bool = False


def beside(at: Place, way: Place) -> Place:
    return at[0] + way[0], at[1] + way[1]


def rank(cell: Cell) -> int:
    is_level = cell.heading in (LEFT, RIGHT) and not cell.is_falling
    if cell.kind == STATIONARY:
        return 1
    if cell.kind == MOTIVE:
        return 3 if is_level else 2
    return 5 if is_level else 4


class Playfield:
    """`old` and `new` are the specification's two playfields. A place that one lacks is empty."""

    def __init__(self, source: bytes, width: int, height: int, unread: bytes) -> None:
        self.width, self.height = width, height
        self.running = [(y, x) for y in range(1, height) for x in range(1, width)]
        self.unread = unread  # the program's input
        self.printed = b""  # by the last step
        self.old: dict[Place, Cell] = {}
        self.new: dict[Place, Cell] = {}
        text = source.decode("latin-1")
        text += text[-1:]  # last-byte-twice
        for y, line in enumerate(text.split("\n")[: height + 1], 1):
            for x, symbol in enumerate(line[:width], 1):
                if symbol != EMPTY:
                    self.new[y, x] = Cell(symbol, is_falling=y < height)
        self.settle()

    def symbol(self, at: Place) -> str:
        return self.old[at].symbol if at in self.old else EMPTY

    def run_machine(self, at: Place) -> None:
        """Stage 1. A machine changes `old` at once, and may add to `printed`. None acts yet."""

    def take_turn(self, at: Place) -> bool:
        """Stage 2. Says whether the object moved."""
        cell = self.old[at]
        goal = beside(at, DOWN if cell.is_falling else cell.heading)
        moves = cell.kind != STATIONARY and goal != at  # rest
        if cell.is_falling:  # fall
            moves = moves and goal not in self.new
        if moves and self.symbol(goal) != EMPTY:  # blocked, unless it is a stack that falls
            moves = cell.is_falling and not self.old[goal].is_spent and self.take_turn(goal)
        self.new[goal if moves else at] = replace(cell)
        cell.is_spent = cell.is_spent or (moves and cell.kind != MOTIVE)
        return moves

    def settle(self) -> None:
        """Stage 3, from the bottom row up."""
        self.old, self.new = self.new, {}
        for at, cell in sorted(self.old.items(), reverse=True):
            if at[0] < self.height and at[1] < self.width:
                cell.kind, cell.heading = NATURES.get(cell.symbol, (cell.kind, cell.heading))
                cell.is_spent = False
                below = self.old.get(beside(at, DOWN))
                cell.is_falling = below is None or (cell.is_falling and below.is_falling)
                if cell.kind == STATIONARY:
                    cell.is_falling = False

    def step(self) -> None:
        self.printed = b""
        for at in self.running:
            if at in self.old:
                self.run_machine(at)
        objects = [at for at in self.running if self.symbol(at) != EMPTY]
        for turn in range(1, 6):
            for at in objects:
                if rank(self.old[at]) == turn and not self.old[at].is_spent:
                    self.take_turn(at)
        self.settle()


def print_trace(path: str, frames: int, size: str, unread: bytes) -> None:
    width, height = map(int, size.split("x")) if size != "-" else (80, 22)
    playfield = Playfield(Path(path).read_bytes(), width, height, unread)
    for frame in range(frames + 1):
        if frame > 0:
            playfield.step()
        print("frame", frame)
        for y in range(1, height + 1):
            row = (playfield.symbol((y, x)) for x in range(1, width + 1))
            print("|" + "".join(cell if " " < cell <= "~" else " " for cell in row).rstrip())
        if playfield.printed:
            print('out "' + "".join(f"\\x{byte:02x}" for byte in playfield.printed) + '"')


def main() -> None:
    parser = argparse.ArgumentParser(description="Print the trace of a RUBE II program.")
    parser.add_argument("--frames", type=int, default=0, metavar="N", help="take N steps")
    parser.add_argument("--size", default="-", metavar="WxH", help="the size of the playfield")
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--trace", metavar="FILE", help="the program")
    mode.add_argument("--batch", action="store_true", help="answer requests on standard input")
    options = parser.parse_args()
    if options.batch:
        for request in sys.stdin:
            frames, path, input_path, size = request.rstrip("\n").split("\t")[:4]
            print_trace(path, int(frames), size, Path(input_path).read_bytes())
            print("end", flush=True)
    else:
        unread = b"" if sys.stdin.isatty() else sys.stdin.buffer.read()
        print_trace(options.trace, options.frames, options.size, unread)


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(f"rube2.py: {error}")
