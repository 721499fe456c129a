"""The row that times `rubecheck compare`."""

import shlex
import subprocess

from timing import Bench, Command, clock_of, cpu_of, duration, row

REPORTS = 20


def compare(bench: Bench) -> None:
    """The reports are of RUBE less one rule each, since failures are what makes a report large."""
    build = bench.builds[0]
    listing = subprocess.check_output([build / "rube", "--list-rules"], text=True)
    rules = [line.split()[0] for line in listing.splitlines() if line[:1].isalpha()]
    reports = [bench.scratch / f"{rule}.json" for rule in rules[:: len(rules) // REPORTS][:REPORTS]]
    for report in reports:
        impl = shlex.join([str(build / "rube"), "--dialect", "legacy", "--no-rule", report.stem])
        check: Command = [build / "rubecheck", "run", "--impl", impl, "--adapter", "batch"]
        subprocess.run([*check, "--json", report], capture_output=True, check=False)

    command: Command = [build / "rubecheck", "compare", *reports]
    forms = [f"--{form}={bench.scratch / form}" for form in ("json", "markdown", "html")]
    megabytes = sum(report.stat().st_size for report in reports) / 1e6
    print()
    row(f"compare, {len(reports)} whole reports, {megabytes:.0f} MB", "terminal", "all forms")
    for name, measure in (("by the clock", clock_of), ("processor time", cpu_of)):
        row(name, *map(duration, bench.race(measure(command), measure([*command, *forms]))))
