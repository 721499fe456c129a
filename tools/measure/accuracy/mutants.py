"""One-token faults in an implementation whose comments say which rule each line carries out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

LABEL = re.compile(r"(?:#|/\*|//) ([a-z-]+(?:, [a-z-]+)*)(?::.*| \*/)?$")
TOKEN = re.compile(r"""'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|not in|\w+|->|&&|\|\||[-+=!<>]=|<<|>>|\S""")

# A token is replaced by each of the others of its family.
FAMILIES = [
    family.split("/")
    for family in (
        "==/!= </<=/>/>= &&/|| and/or in/not_in +/- +=/-= &/| <</>> True/False min/max "
        "nw/n/ne/w/e/sw/s/se up/down LEFT/RIGHT/UP/DOWN CRATES/SUPPORTS iscrate/issupport"
    ).split()
]


@dataclass(frozen=True)
class Mutant:
    line: int
    start: int
    old: str
    new: str
    rules: frozenset[str]

    def __str__(self) -> str:
        rules = ", ".join(sorted(self.rules))
        return f"{self.line + 1}:{self.start + 1} {self.old} to {self.new} ({rules})"


def labelled_lines(lines: list[str], names: set[str]) -> Iterator[tuple[int, str, frozenset[str]]]:
    """A label holds for its own line, and for those indented beneath it."""
    rules: frozenset[str] = frozenset()
    depth = 0
    for number, line in enumerate(lines):
        indent = len(line) - len(line.lstrip())
        label = LABEL.search(line)
        if label and set(label[1].split(", ")) <= names:
            rules, depth = frozenset(label[1].split(", ")), indent
            yield number, line[: label.start()], rules
        elif rules and indent > depth:
            yield number, line.split("  # ")[0], rules
        else:
            rules = frozenset()


def is_symbol(token: str) -> bool:
    return len(token) == 3 and token[0] in "'\""


def replacements(token: str, symbols: list[str]) -> list[str]:
    if token.isdigit():
        return [str(int(token) + 1), f"({int(token) - 1})"]
    if is_symbol(token):
        return [symbol for symbol in symbols if symbol != token]
    spaced = ([word.replace("_", " ") for word in family] for family in FAMILIES)
    return [word for family in spaced if token in family for word in family if word != token]


def find_places(lines: list[str], names: set[str]) -> list[list[Mutant]]:
    """For each token that can be changed, the ways of changing it."""
    tokens = [
        (number, token, rules)
        for number, code, rules in labelled_lines(lines, names)
        for token in TOKEN.finditer(code)
    ]
    symbols = sorted({token[0] for _, token, _ in tokens if is_symbol(token[0])})
    places = (
        [Mutant(line, old.start(), old[0], new, rules) for new in replacements(old[0], symbols)]
        for line, old, rules in tokens
    )
    return [place for place in places if place]


def mutate(lines: list[str], mutants: list[Mutant]) -> str:
    """The mutants are on different lines."""
    changed = list(lines)
    for mutant in mutants:
        line = changed[mutant.line]
        changed[mutant.line] = (
            line[: mutant.start] + mutant.new + line[mutant.start + len(mutant.old) :]
        )
    return "\n".join(changed)
