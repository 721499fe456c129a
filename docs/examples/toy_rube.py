#!/usr/bin/python3 -IS
"""A small RUBE with four faults in it, for docs/diagnosing.md to find."""
import sys

ROW = 80  # the cells are one list, so the cell below is ROW further on
CRATES = "0123456789abcdef"
SUPPORTS = CRATES + "=()/\\:;.,*<>OWMVA~"
DOZERS = {1: "(", -1: ")"}  # by the way that they face
SIDES = (1, -1)


def weight(symbol: str) -> int:
    return int(symbol) if symbol.isdigit() else ord(symbol) - ord("a") + 10


class Warehouse:
    def __init__(self, source: bytes) -> None:
        self.now = [" "] * (ROW * 56)  # with room to look past either end
        self.width = self.height = 1
        column = 0
        for byte in source + b" ":  # the end of the file takes a cell
            if byte != 10:
                self.now[(self.height - 1) * ROW + column] = chr(byte if 32 < byte < 128 else 32)
                column += 1
                self.width = max(self.width, column + 1)
            if byte == 10 or column == ROW:
                column, self.height = 0, self.height + 1
        self.next = [" "] * len(self.now)
        self.printed = ""

    def drives(self, at: int, way: int) -> bool:
        return self.now[at] == DOZERS[way] and self.now[at + ROW] in SUPPORTS

    def load_end(self, dozer: int, way: int) -> int:
        """The cell past the supported crates in front of a dozer."""
        at = dozer + way
        while self.now[at] in CRATES and self.now[at + ROW] in SUPPORTS:
            at += way
        return at

    def arrival(self, at: int) -> str:
        """What comes into an empty cell. Each offer replaces those before it."""
        now, up, down = self.now, at - ROW, at + ROW
        offers = [(now[up] in CRATES + "()", now[up])]
        for row, winch, swinch in (ROW, "W", "V"), (-ROW, "M", "A"):
            offers += [(now[at + row + s] == winch, now[at + 2 * (row + s)]) for s in SIDES]
            for s in SIDES:
                crate = now[at + row + 2 * s]
                offers.append((now[at + row + s] == swinch and crate in CRATES, crate))
        wet = any(now[at + s] == "~" and now[down + s] in SUPPORTS for s in SIDES)
        offers.append((wet or now[up] == "~", "~"))
        for machine, sign in ("+", 1), ("-", -1):
            for s in SIDES:
                near, far = CRATES.find(now[at + s]), CRATES.find(now[at + 2 * s])
                total = CRATES[(near + sign * far) % 16]
                offers.append((now[up + s] == machine and min(near, far) >= 0, total))
        for s in SIDES:
            crate = now[up - ROW + s]
            is_less = weight(crate) < weight(now[at + s])
            offers.append((now[up + s] == "K" and crate in CRATES and is_less == (s > 0), crate))
        for s, belt in (-1, ">"), (1, "<"):
            offers.append((now[at + s] in CRATES and now[down + s] == belt, now[at + s]))
        original = now[up - ROW]
        offers.append((now[up] == ":" or now[up] == ";" and original in CRATES, original))
        offers.append((now[down] == "." and now[down + ROW] in CRATES, now[down + ROW]))
        offers += [(self.drives(at - way, way), DOZERS[way]) for way in SIDES]
        on_ramp = now[down] in "/\\"
        offers += [(on_ramp and self.drives(down - way, way), DOZERS[way]) for way in SIDES]
        offers.append((now[at - 1] + now[at + 1] == "()", " "))
        for way in SIDES:
            behind = self.load_end(at, -way)
            offers.append((behind != at - way and now[behind] == DOZERS[way], now[at - way]))
        return next((symbol for applies, symbol in reversed(offers) if applies), " ")

    def dozer(self, at: int) -> str:
        now = self.now
        way = 1 if now[at] == "(" else -1
        ahead, below = now[at + way], now[at + ROW]
        if ahead == "*" or now[self.load_end(at, way)] == "=" or now[at + way - ROW] == ",":
            return DOZERS[-way]
        on_ramp = {below, now[at - 1], now[at + 1]} & set("/\\")
        return " " if on_ramp or {ahead, below} & {" ", now[at]} else self.next[at]

    def crate(self, at: int) -> str:
        now, up, down = self.now, at - ROW, at + ROW
        taken = now[down] not in SUPPORTS
        for s, belt in (1, ">"), (-1, "<"):
            beside = now[at + s]
            taken |= now[down] == belt
            taken |= beside in "VA"
            taken |= now[up + s] == "W" and now[up - ROW + 2 * s] == now[at]
            taken |= now[down + s] == "M" and now[down + ROW + 2 * s] == now[at]
            taken |= beside in CRATES and (now[up] in "+-" or now[up + s] in "+-")
        return " " if taken else now[at]

    def is_loaded_printer(self, at: int) -> bool:
        return self.now[at] == "O" and {self.now[at - ROW], self.now[at - 2 * ROW]} <= set(CRATES)

    def fixture(self, at: int) -> str:
        now = self.now
        if self.is_loaded_printer(at):
            value = int(now[at - 2 * ROW] + now[at - ROW], 16)
            self.printed += {"b": f"{value} ", "c": chr(value)}.get(now[at + ROW], "")
        if now[at - 1] in CRATES or now[at + 1] in CRATES:
            return {"A": "V", "V": "A", "O": "V"}.get(now[at], now[at])
        return now[at]

    def push_and_destroy(self, at: int) -> None:
        now = self.now
        if now[at] == "*" and (now[at - 1] == ")" or now[at + 1] == "("):
            self.next[at] = " "
        if self.is_loaded_printer(at):
            self.next[at - ROW] = self.next[at - 2 * ROW] = " "
        for way in -1, 1:
            end = self.load_end(at - way, way)
            if now[at - way] == DOZERS[way] and end != at and now[end] == " ":
                for cell in range(at, end + way, way):
                    self.next[cell] = now[cell - way]
                self.next[at - way] = " "
        around = now[at - 1] + now[at + 1] + now[at - ROW] + now[at + ROW]
        if "F" in around or "C" in around and now[at] in CRATES:
            self.next[at] = " "

    def step(self) -> None:
        self.printed = ""
        area = [row * ROW + column for column in range(self.width) for row in range(self.height)]
        rules = {" ": self.arrival, "(": self.dozer, ")": self.dozer}
        rules |= dict.fromkeys(CRATES, self.crate)
        for at in area:
            self.next[at] = rules.get(self.now[at], self.fixture)(at)
        for at in area:
            self.push_and_destroy(at)
        self.now = self.next.copy()

    def show(self, number: int) -> None:
        print("frame", number)
        for start in range(0, self.height * ROW, ROW):
            print("|" + "".join(self.now[start : start + min(self.width, ROW)]))
        if self.printed:
            print('out "' + "".join(f"\\x{ord(byte):02x}" for byte in self.printed) + '"')


def main() -> None:
    with open(sys.argv[-1], "rb") as program:
        warehouse = Warehouse(program.read())
    for number in range(int(sys.argv[sys.argv.index("--frames") + 1]) + 1):
        warehouse.step()
        warehouse.show(number)


main()
