#!/usr/bin/env python3
"""The `legacy` dialect of RUBE II, written from docs/rube2.md and sharing nothing with interp/.

A comment such as `# copy-down` names the rule of that page which the line carries out.
"""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

EMPTY = " "
DIGITS = "0123456789abcdef"
MACHINES = "><WMVA+-:.KFNCI"
STATIONARY, MOTIVE, CRATE = range(3)

Place = tuple[int, int]  # The row and the column, so that places sort in reading order.
LEFT, RIGHT, UP, DOWN, NONE = (0, -1), (0, 1), (-1, 0), (1, 0), (0, 0)
NATURES = {
    **dict.fromkeys(DIGITS, (CRATE, NONE)),
    "(": (MOTIVE, RIGHT),
    ")": (MOTIVE, LEFT),
    "^": (MOTIVE, UP),
}


class Cell(NamedTuple):
    symbol: str = EMPTY
    kind: int = MOTIVE
    heading: Place = DOWN
    is_falling: bool = False
    is_adrift: bool = False  # It has a heading, and does not follow it.


NOTHING = Cell()
FIXTURES = {symbol: Cell(symbol, STATIONARY, NONE) for symbol in "=/\\," + MACHINES}


def beside(at: Place, way: Place) -> Place:
    return at[0] + way[0], at[1] + way[1]


def value(symbol: str) -> int:
    return DIGITS.index(symbol) if symbol in DIGITS else (ord(symbol) + 128) % 256 - 128 - 87


def digit(total: int) -> str:
    return DIGITS[total % 16] if total >= 0 else chr(48 - -total % 16)


def rank(cell: Cell) -> int:
    is_level = cell.heading in (LEFT, RIGHT) and not cell.is_falling
    return (2 if cell.kind == MOTIVE else 4) + is_level


def settled(cell: Cell, below: Cell | None) -> Cell:
    symbol, kind, heading, is_falling, _ = cell
    kind, heading = NATURES.get(symbol, (kind, heading))
    is_falling = below is None or is_falling and below.is_falling
    is_falling = is_falling and kind != STATIONARY and symbol != "^"
    return Cell(symbol, kind, heading, is_falling, kind == CRATE)


class Playfield:
    def __init__(self, source: bytes, width: int, height: int, unread: bytes) -> None:
        self.width, self.height, self.unread = width, height, iter(unread)
        self.running = [(y, x) for y in range(1, height) for x in range(1, width)]
        self.old: dict[Place, Cell] = {}
        self.new: dict[Place, Cell] = {}
        self.spent: set[Place] = set()
        text = source.decode("latin-1")
        text += text[-1:]  # last-byte-twice
        for y, line in enumerate(text.split("\n")[: height + 1], 1):
            for x, symbol in enumerate(line[:width], 1):
                if symbol != EMPTY:
                    self.new[y, x] = Cell(symbol, is_falling=y < height)
        self.settle()

    def symbol(self, at: Place) -> str:
        return self.old.get(at, NOTHING).symbol

    def is_crate(self, at: Place) -> bool:
        return self.old.get(at, NOTHING).kind == CRATE

    def write(self, at: Place, symbol: str) -> None:
        """Changes only the symbol. Until objects move, `new` is the frame that the step found."""
        blank = Cell(is_falling=beside(at, DOWN) not in self.new)
        self.old[at] = self.old.get(at, blank)._replace(symbol=symbol)

    def transfer(self, source: Place, to: Place, keep: bool) -> None:
        if self.is_crate(source) and self.symbol(to) == EMPTY:
            self.old[to] = self.old[source]
            if not keep:
                self.write(source, EMPTY)

    def act(self, at: Place) -> list[int]:
        """Runs the machine that is here, if any. Returns what it prints."""
        machine = self.symbol(at)
        left, right, up, down = (beside(at, way) for way in (LEFT, RIGHT, UP, DOWN))
        a, b = self.symbol(left), self.symbol(right)
        if machine in "><" and up in self.old:  # belt-right, belt-left
            heading = RIGHT if machine == ">" else LEFT
            self.old[up] = self.old[up]._replace(heading=heading, is_adrift=False)
        elif machine in "+-" and a.lower() in DIGITS and b.lower() in DIGITS:  # pack, unpack
            total = value(a) + value(b) if machine == "+" else value(a) - value(b) + 16
            self.write(left, EMPTY)
            self.write(right, EMPTY)
            self.write(down, digit(total))
        elif machine in ":WV":  # copy-down, winch-down
            self.transfer(up, down, keep=machine == ":")
        elif machine in ".MA":  # copy-up, winch-up
            self.transfer(down, up, keep=machine == ".")
        elif machine == "K":  # gate-left, gate-right
            excess = value(self.symbol(up)) - value(self.symbol(down))
            if excess != 0:
                self.transfer(up, left if excess < 0 else right, keep=False)
        elif machine == "F":  # burn
            for way in (LEFT, RIGHT, UP, DOWN, (-1, -1), (-1, 1), (1, -1), (1, 1)):
                self.write(beside(at, way), EMPTY)
        elif machine == "N" and self.is_crate(up):  # print-number
            number = value(self.symbol(up))
            return [49, 38 + number] if number >= 10 else [48 + number]
        elif machine == "C" and self.is_crate(left) and self.is_crate(right):  # print-beside
            self.write(left, EMPTY)
            self.write(right, EMPTY)
            return [16 * value(a) + value(b)]
        elif machine == "I" and (byte := next(self.unread, None)) is not None:  # input-beside
            for side, half in ((left, byte // 16), (right, byte % 16)):
                if self.symbol(side) == EMPTY:
                    self.write(side, DIGITS[half])
        if machine in "VA":  # swinch-flip
            self.write(at, "A" if machine == "V" else "V")
        return []

    def take_turn(self, at: Place, push: Place | None = None, is_adrift: bool = False) -> bool:
        """Says whether the object moved. `push` is the course of its pusher, if it has one."""
        old, new, cell = self.old, self.new, self.old[at]
        course = DOWN if cell.is_falling else push or cell.heading
        is_adrift = not cell.is_falling and (is_adrift if push else cell.is_adrift)
        goal = at if is_adrift else beside(at, course)
        moves = cell.kind != STATIONARY and course != NONE
        if cell.is_falling:  # fall
            moves = moves and goal not in new
        elif moves and course in (LEFT, RIGHT):
            above, below = beside(goal, UP), beside(goal, DOWN)
            incline = "/" if course == RIGHT else "\\"
            if cell.kind == MOTIVE and new.get(above, NOTHING).symbol == ",":  # reflect
                old[at] = cell._replace(symbol=")" if cell.symbol == "(" else "(")
                moves = False
            elif goal not in new and below not in new:  # dive
                goal, old[at] = below, cell._replace(is_falling=True)
            elif new.get(goal, NOTHING).symbol == incline and above not in new:  # climb
                goal = above
        if moves and self.symbol(goal) != EMPTY:
            moves = goal != at and goal not in self.spent  # blocked
            if moves and new.get(at, NOTHING).symbol == cell.symbol:  # twin-erased
                del new[at]
            moves = moves and self.take_turn(goal, course, is_adrift)  # push
        new[goal if moves else at] = old[at]._replace(heading=push) if push else old[at]
        if moves and cell.kind != MOTIVE:
            self.spent.add(at)
        return moves

    def settle(self) -> None:
        new = self.new
        for at in sorted(new, reverse=True):
            if at[0] < self.height and at[1] < self.width:
                cell = new[at]
                new[at] = FIXTURES.get(cell.symbol) or settled(cell, new.get(beside(at, DOWN)))
        self.old, self.spent = new.copy(), set()

    def step(self) -> bytes:
        """Makes the next frame, and returns what is printed."""
        old, printed = self.old, []
        for at in filter(old.__contains__, self.running):
            if old[at].symbol in MACHINES:
                printed += self.act(at)
        objects = [at for at in filter(old.__contains__, self.running) if old[at].symbol != EMPTY]
        self.new = {at: old[at] for at in objects if old[at].kind == STATIONARY}  # Rank 1 stays.
        objects = [at for at in objects if at not in self.new]
        for turn in range(2, 6):
            for at in objects:
                if rank(self.old[at]) == turn and at not in self.spent:
                    self.take_turn(at)
        self.settle()
        return bytes(byte % 256 for byte in printed if byte % 256 != 0)  # nul-is-lost

    def rows(self) -> list[str]:
        rows = [[EMPTY] * self.width for _ in range(self.height)]
        for (y, x), cell in self.new.items():
            if 0 < y <= self.height and 0 < x <= self.width and " " < cell.symbol <= "~":
                rows[y - 1][x - 1] = cell.symbol
        return ["".join(row).rstrip() for row in rows]


def print_trace(program: str, frames: int, size: str, read_input: Callable[[], bytes]) -> None:
    source = Path(program).read_bytes()
    width, height = map(int, size.split("x")) if size != "-" else (80, 22)
    playfield = Playfield(source, width, height, read_input() if b"I" in source else b"")
    for frame in range(frames + 1):
        printed = playfield.step() if frame > 0 else b""
        print("\n|".join([f"frame {frame}", *playfield.rows()]))
        if printed:
            print('out "' + "".join(f"\\x{byte:02x}" for byte in printed) + '"')


def main() -> None:
    parser = argparse.ArgumentParser(description="Print the trace of a legacy RUBE II program.")
    parser.add_argument("--frames", type=int, default=0, metavar="N", help="take N steps")
    parser.add_argument("--size", default="-", metavar="WxH", help="the size of the playfield")
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--trace", metavar="FILE", help="the program")
    mode.add_argument("--batch", action="store_true", help="answer requests on standard input")
    options = parser.parse_args()
    sys.setrecursionlimit(10_000_000)  # Each object of a pushed row takes a call.
    if options.batch:
        for request in sys.stdin:
            frames, program, input_file, size = request.rstrip("\n").split("\t")[:4]
            print_trace(program, int(frames), size, Path(input_file).read_bytes)
            print("end", flush=True)
    else:
        print_trace(options.trace, options.frames, options.size, sys.stdin.buffer.read)


if __name__ == "__main__":
    main()
