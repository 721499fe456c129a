"""Packs built single files for npm, or as Python wheels. The same files give the same bytes."""

import argparse
import base64
import gzip
import hashlib
import io
import json
import tarfile
import zipfile
from pathlib import Path

SUMMARY = "Conformance suite and comparison harness for RUBE, RUBE II and CUBE"
LICENCE = "MIT AND LGPL-2.1-or-later AND Zlib"
# The project's own README links to files that no package holds.
README = Path(__file__).with_name("README.md")
NPM_CPUS = {"x86_64": "x64", "aarch64": "arm64"}

# exec leaves no process between the user and rubecheck, to start slowly or to miss a signal.
NPM_LAUNCHER = b"""#!/bin/sh
exec "$(dirname "$(readlink -f "$0")")/../$(uname -m)/rubecheck" "$@"
"""

Builds = dict[str, Path]  # the folder of each machine's build


def mode_of(name: str) -> int:
    return 0o755 if Path(name).stem == "rubecheck" else 0o644


def pack_npm(version: str, builds: Builds, out: Path) -> None:
    """One package for every machine, so that a lock file suits them all."""
    manifest = {
        "name": "rubecheck",
        "version": version,
        "description": SUMMARY,
        "license": LICENCE,
        # Yarn gives a command of any other ending to Node, and keeps other packages zipped.
        "bin": {"rubecheck": "bin/rubecheck.bin"},
        "preferUnplugged": True,
        "os": ["linux"],
        "cpu": [NPM_CPUS[machine] for machine in builds],
    }
    files = {
        "package.json": json.dumps(manifest, indent=2).encode() + b"\n",
        "README.md": README.read_bytes(),
        "bin/rubecheck.bin": NPM_LAUNCHER,
    }
    for machine, build in builds.items():
        for name in ("rubecheck", "licences.txt"):
            files[f"{machine}/{name}"] = (build / name).read_bytes()
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"package/{name}")
            entry.size, entry.mode = len(content), mode_of(name)
            archive.addfile(entry, io.BytesIO(content))
    (out / f"rubecheck-{version}.tgz").write_bytes(gzip.compress(packed.getvalue(), mtime=0))


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def pack_wheel(version: str, machine: str, build: Path, out: Path) -> None:
    """It needs no libc, so it suits both families of Linux wheel."""
    platforms = [f"manylinux_2_17_{machine}", f"manylinux2014_{machine}", f"musllinux_1_1_{machine}"]
    stem = f"rubecheck-{version}"
    info = f"{stem}.dist-info"
    metadata = (
        f"Metadata-Version: 2.1\nName: rubecheck\nVersion: {version}\nSummary: {SUMMARY}\n"
        f"License: {LICENCE}\nDescription-Content-Type: text/markdown\n\n"
    )
    wheel = "Wheel-Version: 1.0\nGenerator: rubecheck\nRoot-Is-Purelib: false\n"
    files = {
        f"{stem}.data/scripts/rubecheck": (build / "rubecheck").read_bytes(),
        f"{info}/licences.txt": (build / "licences.txt").read_bytes(),
        f"{info}/METADATA": metadata.encode() + README.read_bytes(),
        f"{info}/WHEEL": (wheel + "".join(f"Tag: py3-none-{tag}\n" for tag in platforms)).encode(),
    }
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    with zipfile.ZipFile(out / f"{stem}-py3-none-{'.'.join(sorted(platforms))}.whl", "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100000 | mode_of(name)) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=["npm", "wheel"])
    parser.add_argument("version")
    parser.add_argument("out", type=Path)
    parser.add_argument("builds", nargs="+", metavar="MACHINE=FOLDER")
    given = parser.parse_args()
    builds = {machine: Path(path) for machine, path in (b.split("=", 1) for b in given.builds)}
    for machine in builds.keys() - NPM_CPUS.keys():
        parser.error(f"there is no package for {machine}; choose from {', '.join(NPM_CPUS)}")
    if given.kind == "npm":
        pack_npm(given.version, builds, given.out)
    else:
        for machine, build in builds.items():
            pack_wheel(given.version, machine, build, given.out)


if __name__ == "__main__":
    main()
