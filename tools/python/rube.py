#!/usr/bin/env python3
"""RUBE, written from docs/rube.md and sharing nothing with interp/.

This file alone runs `legacy` and `modern`. For `manual` it needs rube_manual.py beside it.

A comment such as `# belt-right` names the rule of that page which the line carries out. A cell's
neighbours are named by the compass, so `ne` is the one above and to the right.
"""

import argparse
import codecs
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import rube_manual

ROW = 80  # The cells are one list, so the cell below is this much further on. Loading sets it.
EMPTY = " "
DIALECTS = ["legacy", "modern", "manual"]
DIGITS = "0123456789abcdef"
CRATES = {digit: value for value, digit in enumerate(DIGITS)}
RAMPS = {"/", "\\"}
SUPPORTS = {*CRATES, *RAMPS, *"()=><:;.,*OWMVA~"}
PACKERS = {"+", "-"}
FLIPPED = {"O": "V", "A": "V", "V": "A"}
MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
UTF16_ASCII = {"utf-16-le": rb"[\1-\x7f]\0", "utf-16-be": rb"\0[\1-\x7f]"}

Cells = list[str]


def weight(symbol: str) -> int:
    """What a gate takes a symbol to weigh."""
    if symbol == EMPTY:
        return -1
    return CRATES.get(symbol, ord(symbol) - 87)


def far_cell(old: Cells, at: int, way: int) -> int:
    """The cell after the load that starts here and goes this way; `at` itself if there is none."""
    while old[at] in CRATES and old[at + ROW] in SUPPORTS:
        at += way
    return at


def packed(far: str, sign: int, near: str) -> str:
    return DIGITS[(CRATES[far] + sign * CRATES[near]) % 16]


def next_of_empty(old: Cells, at: int) -> str:
    """What arrives in an empty cell. The rules are in order, and the last that applies wins."""
    up, down = at - ROW, at + ROW
    nw, n, ne = old[up - 1], old[up], old[up + 1]
    w, e = old[at - 1], old[at + 1]
    sw, s, se = old[down - 1], old[down], old[down + 1]
    cell = EMPTY

    if n in CRATES or n in "()":  # crate-falls, dozer-falls
        cell = n
    if se == "W":  # winch-up-left
        cell = old[down + ROW + 2]
    if sw == "W":  # winch-up-right
        cell = old[down + ROW - 2]
    if se == "V" and old[down + 2] in CRATES:  # swinch-up-left
        cell = old[down + 2]
    if sw == "V" and old[down - 2] in CRATES:  # swinch-up-right
        cell = old[down - 2]
    if ne == "M":  # winch-down-left
        cell = old[up - ROW + 2]
    if nw == "M":  # winch-down-right
        cell = old[up - ROW - 2]
    if ne == "A" and old[up + 2] in CRATES:  # swinch-down-left
        cell = old[up + 2]
    if nw == "A" and old[up - 2] in CRATES:  # swinch-down-right
        cell = old[up - 2]

    if n == "~":  # water-pours
        cell = "~"
    if w == "~" and sw in SUPPORTS:  # water-spreads-right
        cell = "~"
    if e == "~" and se in SUPPORTS:  # water-spreads-left
        cell = "~"

    if ne == "+" and e in CRATES and old[at + 2] in CRATES:  # pack-left
        cell = packed(old[at + 2], +1, e)
    if nw == "+" and w in CRATES and old[at - 2] in CRATES:  # pack-right
        cell = packed(old[at - 2], +1, w)
    if ne == "-" and e in CRATES and old[at + 2] in CRATES:  # unpack-left
        cell = packed(old[at + 2], -1, e)
    if nw == "-" and w in CRATES and old[at - 2] in CRATES:  # unpack-right
        cell = packed(old[at - 2], -1, w)
    if ne == "K" and (x := old[up - ROW + 1]) in CRATES and weight(x) < weight(e):  # gate-left
        cell = x
    if nw == "K" and (x := old[up - ROW - 1]) in CRATES and weight(x) >= weight(w):  # gate-right
        cell = x

    if sw == ">" and w in CRATES:  # belt-right
        cell = w
    if se == "<" and e in CRATES:  # belt-left
        cell = e
    if n == ":":  # replicate
        cell = old[up - ROW]
    if n == ";" and old[up - ROW] in CRATES:  # replicate-crate
        cell = old[up - ROW]
    if s == "." and old[down + ROW] in CRATES:  # replicate-up
        cell = old[down + ROW]

    if w == "(" and sw in SUPPORTS:  # drive-right
        cell = "("
    if e == ")" and se in SUPPORTS:  # drive-left
        cell = ")"
    if s in RAMPS and sw == "(" and old[down + ROW - 1] in SUPPORTS:  # climb-right
        cell = "("
    if s in RAMPS and se == ")" and old[down + ROW + 1] in SUPPORTS:  # climb-left
        cell = ")"
    if w == "(" and e == ")":  # dozers-collide
        cell = EMPTY

    # The front of a pushed load arrives.
    if w in CRATES and old[far_cell(old, at - 1, -1)] == "(":
        cell = w
    if e in CRATES and old[far_cell(old, at + 1, +1)] == ")":
        cell = e
    return cell


def next_of_dozer(old: Cells, at: int, idle: str) -> str:
    dozer = old[at]
    way, turned = (+1, ")") if dozer == "(" else (-1, "(")
    ahead, below = old[at + way], old[at + ROW]
    turns = (
        ahead in "=*"  # turn-at-wall
        or old[at + way - ROW] == ","  # turn-at-signal
        or old[far_cell(old, at + way, way)] == "="  # turn-at-load
    )
    leaves = (
        ahead in (EMPTY, dozer)  # dozer-leaves-right, dozer-leaves-left
        or below in (EMPTY, dozer)  # dozer-drops
        or not RAMPS.isdisjoint((below, old[at - 1], old[at + 1]))  # dozer-leaves-by-ramp
    )
    return turned if turns else EMPTY if leaves else idle  # dozer-idles


def next_of_crate(old: Cells, at: int) -> str:
    up, down = at - ROW, at + ROW
    nw, n, ne = old[up - 1], old[up], old[up + 1]
    w, crate, e = old[at - 1], old[at], old[at + 1]
    sw, s, se = old[down - 1], old[down], old[down + 1]
    leaves = (
        s not in SUPPORTS  # crate-drops
        or (s == ">" and e == EMPTY)  # belt-takes-right
        or (s == "<" and w == EMPTY)  # belt-takes-left
        or (ne == "W" and old[up - ROW + 2] == crate)  # winch-takes-up-right
        or (nw == "W" and old[up - ROW + 2] == crate)  # winch-takes-up-left: it does look right
        or (se == "M" and old[down + ROW + 2] == crate)  # winch-takes-down-right
        or (sw == "M" and old[down + ROW - 2] == crate)  # winch-takes-down-left
        or (w in "VA" or e in "VA")  # swinch-takes-up, swinch-takes-down
        or (w in CRATES and nw in PACKERS or e in CRATES and ne in PACKERS)  # packer-takes-far
        or (n in PACKERS and (w in CRATES or e in CRATES))  # packer-takes-near
    )
    return EMPTY if leaves else crate  # crate-rests


def has_two_crates(old: Cells, printer: int) -> bool:
    return old[printer - ROW] in CRATES and old[printer - 2 * ROW] in CRATES


def printed_by(old: Cells, printer: int) -> str:
    """print-number, print-character"""
    if not has_two_crates(old, printer):
        return ""
    number = 16 * CRATES[old[printer - 2 * ROW]] + CRATES[old[printer - ROW]]
    return {"b": f"{number} ", "c": chr(number)}.get(old[printer + ROW], "")


def first_pass(old: Cells, new: Cells, area: list[int]) -> str:
    """Each cell settles what it becomes. Returns what is printed."""
    printed = ""
    for at in area:
        symbol = old[at]
        if symbol == EMPTY:
            new[at] = next_of_empty(old, at)
        elif symbol in CRATES:
            new[at] = next_of_crate(old, at)
        elif symbol in "()":
            new[at] = next_of_dozer(old, at, idle=new[at])
        elif symbol in FLIPPED and (old[at - 1] in CRATES or old[at + 1] in CRATES):
            new[at] = FLIPPED[symbol]  # printer-turns-swinch, swinch-flips-up, swinch-flips-down
        else:
            new[at] = symbol  # stand
        if symbol == "O":
            printed += printed_by(old, at)
    return printed


def push(old: Cells, new: Cells, at: int, way: int) -> None:
    """The dozer behind this cell moves up one, with its load."""
    far = far_cell(old, at, way)
    if old[far] == EMPTY:
        for cell in range(at, far + way, way):
            new[cell] = old[cell - way]
        new[at - way] = EMPTY


def second_pass(old: Cells, new: Cells, area: list[int]) -> None:
    """These rules write to other cells too, so the order of the area shows."""
    for at in area:
        w, symbol, e = old[at - 1], old[at], old[at + 1]
        beside = (w, e, old[at - ROW], old[at + ROW])
        if symbol == "*" and (w == ")" or e == "("):  # wall-crumbles
            new[at] = EMPTY
        elif symbol == "O" and has_two_crates(old, at):  # printer-eats
            new[at - ROW] = new[at - 2 * ROW] = EMPTY
        elif symbol in CRATES:
            if e == ")":  # push-left
                push(old, new, at, -1)
            if w == "(":  # push-right
                push(old, new, at, +1)
            if "C" in beside:  # crate-killer
                new[at] = EMPTY
        if "F" in beside:  # furnace-burns
            new[at] = EMPTY


def decoded(source: bytes) -> str:
    for mark, encoding in MARKS.items():
        if source.startswith(mark):
            return source[len(mark) :].decode(encoding, "replace")
    for encoding, unit in UTF16_ASCII.items():
        units = re.findall(b"(?s)(%b)|.." % unit, source)
        if len(source) % 2 == 0 and 4 * sum(map(bool, units)) >= 3 * len(units):
            return source.decode(encoding, "replace")
    return source.decode("utf-8", "surrogateescape")


def cleaned(source: bytes) -> list[str]:
    """The lines of a program, outside `legacy`."""
    text = re.sub("[\t\x80-\U0010ffff]", " ", re.sub("\r\n?", "\n", decoded(source)))
    lines = [re.sub("[\0- ]", EMPTY, line.rstrip(" ")) for line in text.split("\n")]
    while lines and not lines[-1]:
        lines.pop()
    return lines


def wrapped(source: bytes) -> list[str]:
    """The rows of a `legacy` program. The end of the file takes a cell."""
    text = "".join(chr(byte) if 32 < byte < 128 or byte == 10 else EMPTY for byte in source + b" ")
    return [line[x : x + 80] for line in text.split("\n") for x in range(0, len(line) + 1, 80)]


class Playfield:
    def __init__(self, lines: list[str], width: int, height: int, row: int) -> None:
        """The area is `width` by `height`, and each row takes `row` cells of the list."""
        global ROW
        ROW = row
        self.cells = list("".join(line.ljust(ROW) for line in lines))
        # Rows to spare, for rules that look past the end or, by a negative index, the start.
        self.cells += [EMPTY] * (ROW * (height - len(lines) + 6))
        self.width = min(width, ROW)
        self.row_starts = range(0, ROW * height, ROW)
        self.area = [start + x for x in range(width) for start in self.row_starts]
        self.has_stepped = False

    def step(self) -> str:
        """Makes the next frame, and returns what is printed."""
        old = self.cells
        new = old.copy() if self.has_stepped else [EMPTY] * len(old)
        printed = first_pass(old, new, self.area)
        second_pass(old, new, self.area)
        new[-1] = EMPTY  # What is pushed left from the very first cell is lost.
        self.cells, self.has_stepped = new, True
        return printed

    def rows(self) -> list[str]:
        return ["".join(self.cells[start : start + self.width]) for start in self.row_starts]


class Request(NamedTuple):
    frames: int
    program: str
    size: str
    dialect: str
    read_input: Callable[[], bytes]


def load(request: Request) -> "Playfield | rube_manual.Playfield":
    source = Path(request.program).read_bytes()
    lines = wrapped(source) if request.dialect == "legacy" else [*cleaned(source), EMPTY]
    width, height = map(int, request.size.split("x")) if request.size != "-" else (0, 0)
    width, height = max(width, max(map(len, lines)) + 1), max(height, len(lines))
    if request.dialect == "legacy":
        return Playfield(lines, width, height, 80)
    if request.dialect == "modern":
        # Crates that are pushed out get a cell further at most with each step, and with each row.
        return Playfield(lines, width, height, width + 2 * min(height, request.frames) + 4)
    import rube_manual

    unread = request.read_input() if any("I" in line for line in lines) else b""
    return rube_manual.Playfield(lines, width, height, unread)


def print_trace(request: Request) -> None:
    playfield = load(request)
    for frame in range(request.frames + 1):
        printed = playfield.step() if frame > 0 else ""
        print("\n|".join([f"frame {frame}", *playfield.rows()]).replace("\x7f", " "))
        if printed:
            print('out "' + "".join(f"\\x{ord(byte):02x}" for byte in printed) + '"')


def main() -> None:
    parser = argparse.ArgumentParser(description="Print the trace of a RUBE program.")
    parser.add_argument("--frames", type=int, default=0, metavar="N", help="take N steps")
    parser.add_argument("--dialect", choices=DIALECTS, help="default: the request's, or legacy")
    parser.add_argument("--size", default="-", metavar="WxH", help="the least size of the area")
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--trace", metavar="FILE", help="the program")
    mode.add_argument("--batch", action="store_true", help="answer requests on standard input")
    options = parser.parse_args()
    if options.batch:
        for line in sys.stdin:
            frames, program, input_file, size, _, dialect = line.rstrip("\n").split("\t")[:6]
            dialect = options.dialect or dialect
            print_trace(Request(int(frames), program, size, dialect, Path(input_file).read_bytes))
            print("end", flush=True)
    else:
        dialect, read_input = options.dialect or "legacy", sys.stdin.buffer.read
        print_trace(Request(options.frames, options.trace, options.size, dialect, read_input))


if __name__ == "__main__":
    main()
