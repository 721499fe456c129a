"""Checks that includes point one way. Run it from the top of the checkout."""

import graphlib
import os
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

HARNESS_ORDER = """base trace suite adapters compare run inspect replay explain shrink diagnose
    fuzz report html stepper cli tests""".split()
TOPS = ["harness", "interp"]
PUBLIC = ["interp/include", "interp/screen"]
ENGINES = ["interp/rube", "interp/rube2", "interp/cube"]

# What each folder may include beside itself and its own subfolders.
ALLOWED: dict[str, list[str]] = {
    "interp/include": [],
    "interp/core": ["interp/include"],
    **{engine: ["interp/include", "interp/core"] for engine in ENGINES},
    "interp": ["interp/include", "interp/core", *ENGINES],
    "interp/screen": ["interp/include"],
    "interp/cli": PUBLIC,
    "interp/tests": [*PUBLIC, "interp/core", *ENGINES],
    **{
        f"harness/{name}": PUBLIC + [f"harness/{earlier}" for earlier in HARNESS_ORDER[:place]]
        for place, name in enumerate(HARNESS_ORDER)
    },
}
SEARCHED = [Path(folder) for folder in PUBLIC + TOPS]
INCLUDE = re.compile(r'\s*#\s*include\s*["<](.*?)[">]')

Graph = dict[str, dict[str, str]]  # who includes whom, and one place where it does


def includes_of(source: Path) -> Iterator[tuple[str, Path]]:
    """The place of each include that names a file of the project, and that file."""
    for number, line in enumerate(source.read_text().splitlines(), 1):
        if match := INCLUDE.match(line):
            folders = [source.parent, Path(source.parts[0]), *SEARCHED]
            paths = (Path(os.path.normpath(folder / match[1])) for folder in folders)
            if header := next(filter(Path.is_file, paths), None):
                yield f"{source}:{number}", header


def folder_of(path: Path) -> str:
    return "/".join(path.parent.parts[:2])


def circle_in(graph: Graph) -> Iterator[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        circle = error.args[1][::-1]
        for first, second in zip(circle, circle[1:]):
            yield f"{graph[first][second]}: {first} includes {second}, in a circle"


def faults() -> Iterator[str]:
    folders: Graph = defaultdict(dict)
    modules: Graph = defaultdict(dict)
    for source in sorted(path for top in TOPS for path in Path(top).rglob("*.[ch]")):
        own = folder_of(source)
        if own not in ALLOWED:
            yield f"{source}: give {own} a place in the order, in tools/make/includes.py"
            continue
        for place, header in includes_of(source):
            if folder_of(header) not in (own, *ALLOWED[own]):
                yield f"{place}: {own} may not include {header}"
            elif source.parent != header.parent:
                folders[str(source.parent)][str(header.parent)] = place
            elif source.stem != header.stem and own.startswith("harness"):
                modules[str(source.with_suffix(""))][str(header.with_suffix(""))] = place
    yield from circle_in(folders)
    yield from circle_in(modules)


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or 0)
