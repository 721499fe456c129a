#!/usr/bin/env python3
"""The start of a CUBE interpreter. Comments name the rules as the specification does."""

import argparse
import re
import sys
from pathlib import Path

FACES = "UFRLBD"
LABELS = {"U": "I0U", "F": "01F", "R": "|2R", "L": "&3L", "B": "~4B", "D": "O5D"}
# The specification's table of turns: each group of bit cells goes to the next.
RINGS = {
    "U": "F670 L670 B670 R670",
    "D": "F234 R234 B234 L234",
    "R": "F012 U012 B456 D012",
    "L": "U456 F456 D456 B012",
    "F": "U234 R456 D670 L012",
    "B": "U670 L456 D234 R012",
}
COMMAND = re.compile(r"[UDLRFBudlrfbMES]'?|[*=XC0-6IP!+\-pm()\[\]{}]")


class Cube:
    def __init__(self) -> None:
        self.bits = {face: [0] * 8 for face in FACES}
        self.data = {face: 1 if face == "F" else 0 for face in FACES}
        self.core = 0

    def sum(self, face: str) -> int:
        return sum(bit << n for n, bit in enumerate(self.bits[face]))

    def turn(self, face: str) -> None:
        """A quarter, clockwise."""
        self.bits[face] = self.bits[face][6:] + self.bits[face][:6]
        ring = [(self.bits[group[0]], int(n)) for group in RINGS[face].split() for n in group[1:]]
        moved = [bits[n] for bits, n in ring]
        for (bits, n), bit in zip(ring, moved[-3:] + moved[:-3]):
            bits[n] = bit


class Machine:
    def __init__(self, source: bytes, unread: bytes) -> None:
        self.commands: list[str] = COMMAND.findall(source.decode("utf-8", "ignore"))
        self.next = 0  # the place of the command that runs next
        self.lines = iter(unread.decode("utf-8", "surrogateescape").split("\n"))
        self.cube = Cube()  # the current one
        self.printed = b""  # by the last step

    def step(self) -> None:
        command, cube = self.commands[self.next], self.cube
        self.next += 1
        self.printed = b""
        if command[0] in FACES:  # turn-up, turn-front and the others
            for _ in range(3 if command.endswith("'") else 1):
                cube.turn(command[0])
        elif command == "*":  # load
            cube.bits = {face: [cube.data[face] >> n & 1 for n in range(8)] for face in FACES}
        elif command == "=":  # save, static-one
            cube.data = {face: 1 if face == "F" else cube.sum(face) for face in FACES}
        elif command == "X":
            cube.data["B"] = 255 - cube.sum("B")  # execute-not
        elif command == "I" and (line := next(self.lines, "")):  # input
            cube.data["U"] = ord(line[0]) % 256


def face_row(cube: Cube, face: str, row: int) -> str:
    bits = cube.bits[face]
    cells = [
        (bits[6], bits[7], bits[0]),
        (bits[5], cube.data[face], bits[1]),
        (bits[4], bits[3], bits[2]),
    ]
    return f" {LABELS[face][row]} " + "".join(f"{cell:3d}" for cell in cells[row])


def print_cube(cube: Cube) -> None:
    sums = "".join(f"{cube.sum(face):3d}," for face in FACES)
    print(f"|Core Cell: {cube.core}Sum of Bit Cell: {sums}")
    for indent, faces in (12, "U"), (0, "LFRB"), (12, "D"):
        for row in range(3):
            print("|" + " " * indent + "".join(face_row(cube, face, row) for face in faces))


def print_trace(path: str, frames: int, unread: bytes) -> None:
    machine = Machine(Path(path).read_bytes(), unread)
    for frame in range(frames + 1):
        if frame > 0:
            machine.step()
        print("frame", frame)
        print_cube(machine.cube)
        if machine.printed:
            print('out "' + "".join(f"\\x{byte:02x}" for byte in machine.printed) + '"')
        if machine.next == len(machine.commands):
            print("halt")
            break


def main() -> None:
    parser = argparse.ArgumentParser(description="Print the trace of a CUBE program.")
    parser.add_argument("--frames", type=int, default=0, metavar="N", help="take at most N steps")
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--trace", metavar="FILE", help="the program")
    mode.add_argument("--batch", action="store_true", help="answer requests on standard input")
    options = parser.parse_args()
    if options.batch:
        for request in sys.stdin:
            frames, path, input_path = request.rstrip("\n").split("\t")[:3]
            print_trace(path, int(frames), Path(input_path).read_bytes())
            print("end", flush=True)
    else:
        unread = b"" if sys.stdin.isatty() else sys.stdin.buffer.read()
        print_trace(options.trace, options.frames, unread)


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(f"cube.py: {error}")
