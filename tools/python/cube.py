#!/usr/bin/env python3
"""The `legacy` dialect of CUBE, written from docs/cube.md and sharing nothing with interp/.

A comment such as `# core-add` names the rule of that page which the line carries out.
"""

import argparse
import re
import sys
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

FACES = "UFRLBD"
LABELS = {"U": "I0U", "F": "01F", "R": "|2R", "L": "&3L", "B": "~4B", "D": "O5D"}
RINGS = {
    "U": "F670 L670 B670 R670",
    "D": "F234 R234 B234 L234",
    "R": "F012 U012 B456 D012",
    "L": "U456 F456 D456 B012",
    "F": "U234 R456 D670 L012",
    "B": "U670 L456 D234 R012",
}
# The clockwise quarters that each command turns each face.
TURNS = {
    **{face: {face: 1} for face in FACES},
    **{letter: {face: 1} for letter, face in zip("udlrfb", "DURLBF")},
    "M": {"R": 1, "L": -1},
    "E": {"U": 1, "D": -1},
    "S": {"F": -1, "B": 1},
}
COMMAND = re.compile(r"[UDLRFBudlrfbMES]'?|[*=XC0-6IP!+\-pm()\[\]{}]")


class Cube:
    def __init__(self) -> None:
        self.bits = {face: [0] * 8 for face in FACES}
        self.data = {face: int(face == "F") for face in FACES}
        self.core = 0
        self.core_is_byte = False
        self.is_cleared = False

    def sum(self, face: str) -> int:
        return sum(bit << n for n, bit in enumerate(self.bits[face]))

    def turn(self, face: str) -> None:
        self.bits[face] = self.bits[face][6:] + self.bits[face][:6]
        ring = [(self.bits[group[0]], int(n)) for group in RINGS[face].split() for n in group[1:]]
        moved = [bits[n] for bits, n in ring]
        for (bits, n), bit in zip(ring, moved[-3:] + moved[:-3]):
            bits[n] = bit

    def store(self, face: str, number: int) -> None:
        self.data[face] = number if self.is_cleared else number % 256

    def set_core(self, number: int, is_byte: bool) -> None:
        self.core, self.core_is_byte = number % 256 if is_byte else number, is_byte

    def face_row(self, face: str, row: int) -> str:
        bits = self.bits[face]
        cells = [
            (bits[6], bits[7], bits[0]),
            (bits[5], self.data[face], bits[1]),
            (bits[4], bits[3], bits[2]),
        ]
        return f" {LABELS[face][row]} " + "%3d%3d%3d" % cells[row]

    def rows(self) -> list[str]:
        sums = "".join(f"{self.sum(face):3d}," for face in FACES)
        return [
            f"Core Cell: {self.core}Sum of Bit Cell: {sums}",
            *(" " * 12 + self.face_row("U", row) for row in range(3)),
            *("".join(self.face_row(face, row) for face in "LFRB") for row in range(3)),
            *(" " * 12 + self.face_row("D", row) for row in range(3)),
        ]


def find_jumps(commands: list[re.Match[str]]) -> dict[int, int]:
    """For each bracket, the command that runs next if it jumps."""
    jumps: dict[int, int] = {}
    opened: list[int] = []
    for at, command in enumerate(commands):
        if command[0] == "(":
            opened.append(at)
            jumps[at] = len(commands)  # unmatched-open-ends
        elif command[0] == ")" and opened:
            partner = opened.pop()
            jumps[at], jumps[partner] = partner + 1, at + 1
        elif command[0] == ")":
            jumps[at] = 1 if commands[0].start() == 0 else 0  # unmatched-close-restarts
    return jumps


class Machine:
    def __init__(self, source: bytes, unread: bytes) -> None:
        commands = list(COMMAND.finditer(source.decode("utf-8", "ignore")))
        self.commands = [command[0] for command in commands]
        self.jumps = find_jumps(commands)
        self.lines = iter(unread.decode("utf-8", "surrogateescape").split("\n"))
        self.cubes: defaultdict[int, Cube] = defaultdict(Cube)
        self.depth = self.next = 0

    def step(self) -> bytes:
        """Runs the next command, and returns what it prints."""
        at, command, cube = self.next, self.commands[self.next], self.cubes[self.depth]
        data = cube.data
        self.next += 1
        if command[0] in TURNS:  # turn-up and the others, turn-wide, turn-slice
            for face, quarters in TURNS[command[0]].items():
                for _ in range((-quarters if "'" in command else quarters) % 4):
                    cube.turn(face)
        elif command == "*":  # load
            cube.bits = {face: [data[face] >> n & 1 for n in range(8)] for face in FACES}
        elif command == "=":  # save, static-one
            cube.data = {face: 1 if face == "F" else cube.sum(face) for face in FACES}
        elif command == "X":
            data["R"] &= cube.sum("R")  # execute-and
            data["L"] |= cube.sum("L")  # execute-or
            data["B"] = 255 - cube.sum("B")  # execute-not
        elif command == "C":  # clear
            cube = self.cubes[self.depth] = Cube()
            cube.is_cleared = True
        elif command == "I" and (line := next(self.lines, "")):  # input
            cube.store("U", ord(line[0]))
        elif command == "P":  # print
            return chr(data["D"]).encode()
        elif command == "!":  # core-set
            cube.set_core(data["U"], is_byte=not cube.is_cleared)
        elif command in "+-":  # core-add, core-subtract
            change = data["U"] if command == "+" else -data["U"]
            cube.set_core(cube.core + change, cube.core_is_byte)
        elif command in "pm":  # core-increment, core-decrement
            cube.set_core(cube.core + (1 if command == "p" else -1), is_byte=False)
        elif command == ("(" if cube.core == 0 else ")"):  # loop-skip, loop-repeat
            self.next = self.jumps[at]
        elif command in "[]":  # move-in, move-out
            self.depth += 1 if command == "[" else -1
        elif command in "{}":  # send-in, send-out
            for face in FACES:
                self.cubes[self.depth + (1 if command == "{" else -1)].store(face, data[face])
        return b""


def print_trace(program: str, frames: int, read_input: Callable[[], bytes]) -> None:
    source = Path(program).read_bytes()
    machine = Machine(source, read_input() if b"I" in source else b"")
    for frame in range(frames + 1):
        printed = machine.step() if frame > 0 else b""
        print("\n|".join([f"frame {frame}", *machine.cubes[machine.depth].rows()]))
        if printed:
            print('out "' + "".join(f"\\x{byte:02x}" for byte in printed) + '"')
        if machine.next == len(machine.commands):
            print("halt")
            break


def main() -> None:
    parser = argparse.ArgumentParser(description="Print the trace of a legacy CUBE program.")
    parser.add_argument("--frames", type=int, default=0, metavar="N", help="take at most N steps")
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--trace", metavar="FILE", help="the program")
    mode.add_argument("--batch", action="store_true", help="answer requests on standard input")
    options = parser.parse_args()
    if options.batch:
        for request in sys.stdin:
            frames, program, input_file = request.rstrip("\n").split("\t")[:3]
            print_trace(program, int(frames), Path(input_file).read_bytes)
            print("end", flush=True)
    else:
        print_trace(options.trace, options.frames, sys.stdin.buffer.read)


if __name__ == "__main__":
    main()
