"""One-token faults in the C of the rules."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

SWAPPED_PAIRS = [
    ("EAST", "WEST"),
    ("NORTH", "SOUTH"),
    ("above", "below"),
    ("true", "false"),
    ("bears_crate", "bears_dozer"),
    ("is_crate", "is_dozer"),
    ("&", "|"),
    ("&=", "|="),
    ("&&", "||"),
    ("==", "!="),
    ("<", ">"),
    ("+", "-"),
]
REPLACEMENTS = {
    **dict(SWAPPED_PAIRS),
    **{second: first for first, second in SWAPPED_PAIRS},
    **dict.fromkeys(["beyond", "opposite", "turned", "~", "!"], ""),
    "HERE": "NORTH",
}

# Comments, directives, signatures, speed hints and reports to an observer decide no cell.
NOT_A_RULE = re.compile(
    r"/\*.*?\*/|^#(?:\\\n|[^\n])*|^LANEWISE[^{]*|!?\bnear\([^)]*\)|\btell\([^;]*;", re.S | re.M
)
TOKEN = re.compile(r"'(?:\\.|[^'])'|\w+|->|&&|\|\||>>|<<|\+\+|--|[-+&|=!<>]=|\S")
STATEMENT = re.compile(r"(?<=^ {4})\s*(?:\w+\(|[\w>-]+ [&|]= )[^;{]*;", re.M)


@dataclass(frozen=True)
class Mutant:
    """The file with text[start:end] replaced."""

    path: str
    text: str
    start: int
    end: int
    replacement: str

    def source(self) -> str:
        return self.text[: self.start] + self.replacement + self.text[self.end :]

    def __str__(self) -> str:
        line = self.text.count("\n", 0, self.start) + 1
        column = self.start - self.text.rfind("\n", 0, self.start)
        old = " ".join(self.text[self.start : self.end].split())
        change = "dropped" if self.replacement in ("", ";") else f"to {self.replacement}"
        return f"{self.path}:{line}:{column}: {old} {change}"


def replacement_for(token: str) -> str | None:
    if token.startswith("'"):
        return "'#'"
    if token.isdigit():
        return str(int(token) + 1)
    return REPLACEMENTS.get(token)


def find_mutants(path: str, text: str) -> Iterator[Mutant]:
    rules = NOT_A_RULE.sub(lambda match: re.sub(r"[^\n]", "@", match[0]), text)
    for token in TOKEN.finditer(rules):
        replacement = replacement_for(token[0])
        if replacement is not None:
            yield Mutant(path, text, token.start(), token.end(), replacement)
    for statement in STATEMENT.finditer(rules):
        yield Mutant(path, text, statement.end() - len(statement[0].lstrip()), statement.end(), ";")
