"""The playground's engine, in Chromium, as an implementation for `rubecheck run --adapter batch`.

Usage: playground_engine.py PLAYGROUND.html --batch
"""

import json
import sys
import tempfile
from pathlib import Path

from browser import Browser, Page


def answer(page: Page, request: str) -> None:
    frames, program, given, size, language, dialect = request.rstrip("\n").split("\t")[:6]
    work = {
        "program": Path(program).read_bytes().decode("latin-1"),
        "input": Path(given).read_bytes().decode("latin-1"),
        "size": size.strip("-"),
        "frames": int(frames),
        "setups": [{"language": language, "dialect": dialect, "switched": []}],
    }
    trace = page.value(f"Array.from(traceOf({json.dumps(work)}), ([text]) => text).join('')")
    print(f"{trace}end", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        try:
            page = Page(browser)
            page.open(sys.argv[1])
            page.wait("document.body.matches('.ready')")
            page.press("Home")
            for request in sys.stdin:
                answer(page, request)
        finally:
            browser.close()


if __name__ == "__main__":
    main()
