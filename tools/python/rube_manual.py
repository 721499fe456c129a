"""The `manual` dialect of RUBE, written from docs/rube.md. rube.py loads it when it is needed.

A step lists every move that the old frame allows, and makes them from the strongest to the weakest.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

EMPTY, WATER = " ", "~"
FREE = {EMPTY, WATER}
DIGITS = "0123456789abcdef"
CRATES = {digit: value for value, digit in enumerate(DIGITS)}
WAYS = {"(": +1, ")": -1}
RAMPS = {"/", "\\"}
EELS = {"s", "z"}
FALLERS = {*"kmwlHQu", *EELS}
TURNERS = {*"=*><:;.OKWMVA+-IT|kmwlHQu"}
SUPPORTS = {*CRATES, *WAYS, *RAMPS, *TURNERS}
ACTORS = {*CRATES, *WAYS, *FALLERS, *".;:K+-AMVWFCD*OI", WATER}
FLIPPED = {"A": "V", "V": "A"}

PUSH, DOOR, CLIMB, DRIVE, COPY, BELT, GATE, UNPACK, PACK, WINCH, FALL, LEAVE = range(12)


class Move(NamedTuple):
    rank: tuple[int, ...]  # The least is the strongest.
    takes: list[int]
    puts: dict[int, str]
    swinch: int | None = None


class Playfield:
    def __init__(self, lines: list[str], width: int, height: int, unread: bytes) -> None:
        # The cells are one list, with columns and rows to spare for rules that look outside.
        self.row = row = width + 2
        self.cells = list("".join(line.ljust(row) for line in lines).ljust(row * (height + 4)))
        self.width, self.unread = width, unread
        self.row_starts = range(0, row * height, row)
        self.area = [start + x for x in range(width) for start in self.row_starts]
        self.inside = set(self.area)

    def rows(self) -> list[str]:
        return ["".join(self.cells[start : start + self.width]) for start in self.row_starts]

    def sides(self, at: int) -> list[int]:
        return [at - 1, at + 1, at - self.row, at + self.row]

    def stands(self, at: int) -> bool:
        thing, below = self.cells[at], self.cells[at + self.row]
        return below in SUPPORTS or below == ("C" if thing in WAYS else "D")

    def has_room(self, at: int) -> bool:
        return self.cells[at] in FREE and at in self.inside

    def far_cell(self, at: int) -> int:
        """The cell after this dozer's load. One that is in a load has none of its own."""
        old, dozer = self.cells, self.cells[at]
        way = WAYS[dozer]
        far = at + way
        if not (old[at - way] == dozer and self.stands(at - way)):
            while (old[far] in CRATES or old[far] == dozer) and self.stands(far):
                far += way
        return far

    def faces_open_door(self, at: int) -> bool:
        old, row, way = self.cells, self.row, WAYS[self.cells[at]]
        door = at + way
        is_loaded = old[door - row] == "T" and old[door - 2 * row] in CRATES
        return old[door] == "|" and is_loaded and old[door + way] in FREE

    def turns(self, at: int) -> bool:
        old, way = self.cells, WAYS[self.cells[at]]
        if not self.stands(at) or self.faces_open_door(at):
            return False
        return old[self.far_cell(at)] in TURNERS or old[at + way - self.row] == ","

    def travel(self, rank: tuple[int, ...], at: int, to: int) -> Iterator[Move]:
        """A move that may leave the area."""
        if to not in self.inside:
            yield Move((LEAVE,), [at], {})
        elif self.cells[to] in FREE:
            yield Move(rank, [at], {to: self.cells[at]})

    def falls(self, at: int) -> Iterator[Move]:
        old, below = self.cells, at + self.row
        sticks = old[at] == "Q" and any(old[side] not in FREE for side in self.sides(at))
        floats = old[at] == "u" and old[below] == WATER
        if old[below] == "," and old[at] not in FALLERS:
            yield from self.travel((FALL, 0), at, below + self.row)
        elif not sticks and not floats:
            yield from self.travel((FALL, 1), at, below)

    def dozer_moves(self, at: int) -> Iterator[Move]:
        old, dozer = self.cells, self.cells[at]
        way = WAYS[dozer]
        ahead, far = at + way, self.far_cell(at)
        if far != ahead and old[far] in FREE:
            load = list(range(at, far, way))
            yield Move((PUSH, -way, -at), load, {cell + way: old[cell] for cell in load})
        if self.faces_open_door(at) and self.has_room(ahead + way):
            yield Move((DOOR, way), [at], {ahead + way: dozer})
        if old[ahead] in RAMPS and self.has_room(ahead - self.row):
            yield Move((CLIMB, way), [at], {ahead - self.row: dozer})
        if WAYS.get(old[ahead + way]) != -way:
            yield from self.travel((DRIVE,), at, ahead)

    def machine_moves(self, at: int) -> Iterator[Move]:
        old, machine, up, down = self.cells, self.cells[at], at - self.row, at + self.row
        if machine in ".;:":
            source, to = (down, up) if machine == "." else (up, down)
            is_copied = old[source] != EMPTY if machine == ":" else old[source] in CRATES
            if is_copied and self.has_room(to):
                yield Move((COPY, ".;:".index(machine)), [], {to: old[source]})
        elif machine == "K" and old[up] in CRATES and old[down] in CRATES:
            way = -1 if CRATES[old[up]] < CRATES[old[down]] else +1
            if self.has_room(down + way):
                yield Move((GATE, -way), [up], {down + way: old[up]})
        elif machine in "+-" and old[down] in CRATES:
            for way in (+1, -1):
                if old[down - way] in CRATES and self.has_room(down + way):
                    near, far = CRATES[old[down]], CRATES[old[down - way]]
                    rank, total = (PACK, near + far) if machine == "+" else (UNPACK, near - far)
                    yield Move((rank, -way), [down, down - way], {down + way: DIGITS[total % 16]})
        elif machine in "AMVW":
            for way in (+1, -1):
                source = {"M": up, "W": down}.get(machine, at) - way
                to = (up if machine in "VW" else down) + way
                if old[source] in CRATES and self.has_room(to):
                    order, swinch = "AMVW".index(machine), at if machine in FLIPPED else None
                    yield Move((WINCH, order, -way), [source], {to: old[source]}, swinch)

    def moves(self, at: int) -> Iterable[Move]:
        symbol, below = self.cells[at], self.cells[at + self.row]
        if symbol in WAYS and self.stands(at):
            return self.dozer_moves(at)
        if symbol in CRATES and below in "><":
            way = +1 if below == ">" else -1
            return self.travel((BELT, way), at, at + way)
        if symbol in CRATES or symbol in WAYS or symbol in FALLERS:
            return self.falls(at) if below in " ~," else ()
        return self.machine_moves(at)

    def doomed_by(self, at: int) -> list[int]:
        old, symbol = self.cells, self.cells[at]
        if symbol == "F":
            return self.sides(at)
        if symbol in "CD":
            victims = CRATES if symbol == "C" else WAYS
            return [side for side in self.sides(at) if old[side] in victims]
        if symbol in EELS:
            return [side for side in self.sides(at)[:3] if old[side] in CRATES or old[side] in WAYS]
        if symbol == "*" and (old[at - 1] == "(" or old[at + 1] == ")"):
            return [at]
        return [at - self.row, at - 2 * self.row] if self.printed_by(at) else []

    def printed_by(self, at: int) -> str:
        old, row = self.cells, self.row
        if old[at] != "O" or old[at - row] not in CRATES or old[at - 2 * row] not in CRATES:
            return ""
        number = 16 * CRATES[old[at - 2 * row]] + CRATES[old[at - row]]
        return {"b": f"{number} ", "c": chr(number)}.get(old[at + row], "")

    def is_working_input(self, at: int) -> bool:
        old, row = self.cells, self.row
        if old[at + row] not in "bc":
            return False
        is_bumped = any(WAYS.get(old[at - way]) == way and self.stands(at - way) for way in (1, -1))
        return is_bumped and old[at - row] in FREE and old[at - 2 * row] in FREE

    def read(self, mode: str) -> str:
        """The next value as two crates, or none at the end of the input."""
        match = re.match(rb"\D*(\d+)" if mode == "b" else rb"(?s)(.)", self.unread)
        self.unread = self.unread[match.end() :] if match else b""
        if not match:
            return ""
        return f"{int(match[1][-8:]) % 256:02x}" if mode == "b" else match[1].hex()

    def wetted_by(self, at: int) -> list[int]:
        below = self.cells[at + self.row]
        return [at - 1, at + 1] if below in SUPPORTS or below == WATER else [at + self.row]

    def step(self) -> str:
        """Makes the next frame, and returns what is printed."""
        old, new, row = self.cells, self.cells.copy(), self.row
        things = [at for at in self.area if old[at] in ACTORS]

        def each(symbols: str) -> list[int]:
            return [at for at in things if old[at] in symbols]

        doomed = {cell for at in each("FCDsz*O") for cell in self.doomed_by(at)}
        inputs = [at for at in each("I") if self.is_working_input(at)]
        moves = [move for at in things for move in self.moves(at)]
        moves.sort(key=lambda move: move.rank)

        taken, filled = set(doomed), {at - row * rise for at in inputs for rise in (1, 2)}
        wanted = filled.union(*(move.puts for move in moves if move.rank[0] != PUSH))
        for cell in (cell for at in each(WATER) for cell in self.wetted_by(at)):
            if self.has_room(cell) and cell not in wanted:
                new[cell] = WATER
        for at in each("()"):
            if self.turns(at):
                new[at] = ")" if old[at] == "(" else "("
        for rank, takes, puts, swinch in moves:
            if taken.isdisjoint(takes) and filled.isdisjoint(puts):
                taken.update(takes)
                filled.update(puts)
                for at in takes:
                    if rank[0] == PUSH or new[at] == old[at]:  # A dozer that turned is copied.
                        new[at] = EMPTY
                for at in self.inside.intersection(puts):
                    new[at] = puts[at]
                if swinch is not None:
                    new[swinch] = FLIPPED[old[swinch]]
        for at in doomed:
            new[at] = EMPTY
        for at in inputs:
            if at - 2 * row in self.inside and (crates := self.read(old[at + row])):
                new[at - 2 * row], new[at - row] = crates[0], crates[1]
        printed = "".join(map(self.printed_by, each("O")))
        self.cells = new
        return printed
