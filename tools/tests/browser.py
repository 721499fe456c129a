"""Drives a headless Chromium for the tests, over a pipe, with real key and mouse events.

Each line of standard input is a command and its arguments, separated by tabs: one of the public
methods of Page. Each gets one line in answer, with its newlines written as \\n.
"""

import base64
import json
import os
import select
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

PATIENCE_SECONDS = 120
FLAGS = [
    "--headless",
    "--remote-debugging-pipe",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
]
MODIFIERS = {"Alt": 1, "Control": 2, "Shift": 8}
KEY_CODES = {"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, " ": 32, "ArrowDown": 40}
CLIPBOARD_KEYS = {"Control+c": ["copy"], "Control+x": ["cut"], "Control+v": ["paste"]}

# A field gives what is typed in it.
TEXT_OF = """function textOf(node) {
    if (node.matches?.('input, textarea, select')) return node.value;
    return node.nodeValue ?? [...node.childNodes].map(textOf).join('');
}"""


class Browser:
    """The DevTools protocol, which Chromium reads from descriptor 3 and writes to 4."""

    def __init__(self, profile: str) -> None:
        program = shutil.which("chromium") or shutil.which("chromium-browser")
        if program is None:
            sys.exit("chromium is not on PATH")
        flags = [*FLAGS, f"--user-data-dir={profile}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program, *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        assert self.process.stdin and self.process.stdout
        self.requests, self.replies = self.process.stdin, self.process.stdout
        self.unread = b""
        self.last_id = 0
        self.events: list[dict[str, Any]] = []
        self.session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)

    def receive(self) -> Any:
        while b"\0" not in self.unread:
            ready, _, _ = select.select([self.replies], [], [], PATIENCE_SECONDS)
            more = os.read(self.replies.fileno(), 1 << 20) if ready else b""
            if not more:
                sys.exit("chromium has stopped answering")
            self.unread += more
        text, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method: str, **params: Any) -> Any:
        self.last_id += 1
        request = {"id": self.last_id, "method": method, "params": params, **self.session}
        self.requests.write(json.dumps(request).encode() + b"\0")
        self.requests.flush()
        while (reply := self.receive()).get("id") != self.last_id:
            pass
        if "error" in reply:
            raise RuntimeError(reply["error"])
        return reply["result"]

    def wait_for(self, event: str, **params: str) -> None:
        while not any(
            seen["method"] == event and params.items() <= seen["params"].items()
            for seen in self.events
        ):
            self.receive()
        self.events = [seen for seen in self.events if seen["method"] != event]

    def close(self) -> None:
        """Chromium quits when its pipe closes."""
        self.requests.close()
        try:
            self.process.wait(PATIENCE_SECONDS)
        finally:
            self.process.kill()


class Page:
    def __init__(self, browser: Browser) -> None:
        self._browser = browser
        self._call = browser.call
        for domain in ("Page", "Runtime", "Log", "Network"):
            self._call(f"{domain}.enable")
        self._call("Emulation.setFocusEmulationEnabled", enabled=True)
        self.resize("1280", "1000")

    def open(self, file: str, fragment: str = "") -> None:
        for url in ("about:blank", Path(file).resolve().as_uri() + fragment):
            self._call("Page.navigate", url=url)
            self._browser.wait_for("Page.loadEventFired")
        self._settle()

    def resize(self, width: str, height: str, scale: str = "1") -> None:
        size = {"width": int(width), "height": int(height), "deviceScaleFactor": float(scale)}
        self._call("Emulation.setDeviceMetricsOverride", mobile=False, **size)
        self._settle()

    def prefer(self, scheme: str) -> None:
        feature = {"name": "prefers-color-scheme", "value": scheme}
        self._call("Emulation.setEmulatedMedia", features=[feature])

    def value(self, expression: str) -> Any:
        reply = self._call(
            "Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True
        )
        if "exceptionDetails" in reply:
            raise RuntimeError(reply["result"].get("description"))
        return reply["result"].get("value")

    def text(self, selector: str) -> Any:
        """The text of every match that shows, joined with bars."""
        return self.value(f"{self._shown(selector)}.map({TEXT_OF}).join('|')")

    def count(self, selector: str) -> Any:
        return self.value(f"{self._shown(selector)}.length")

    def until(self, selector: str, text: str) -> None:
        """Waits for an element to hold a text."""
        self.wait(f"{self._shown(selector)}.map({TEXT_OF})[0] === {json.dumps(text)}")

    def press(self, *keys: str) -> None:
        """Each may have one modifier, as in Shift+Tab."""
        for key in keys:
            modifier, name = key.split("+", 1) if "+" in key[:-1] else ("", key)
            text = name if len(name) == 1 else "\r" * (name == "Enter")
            event = {
                "key": name,
                "code": f"Key{name.upper()}" if len(name) == 1 else name,
                "text": text if modifier in ("", "Shift") else "",
                "modifiers": MODIFIERS.get(modifier, 0),
                "windowsVirtualKeyCode": KEY_CODES.get(name, 0),
            }
            commands = CLIPBOARD_KEYS.get(key, [])
            self._call("Input.dispatchKeyEvent", type="keyDown", commands=commands, **event)
            self._call("Input.dispatchKeyEvent", type="keyUp", **event)
        self._settle()

    def type(self, text: str) -> None:
        """Presses a key for each character. A bar is Enter."""
        self.press(*("Enter" if key == "|" else key for key in text))

    def fill(self, selector: str, text: str) -> None:
        """Replaces what a field holds, or chooses from a list."""
        field = f"{self._shown(selector)}[0]"
        self.value(
            f"{field}.value = {json.dumps(text)}; for (const name of ['input', 'change'])"
            f"{field}.dispatchEvent(new Event(name, {{bubbles: true}}))"
        )
        self._settle()

    def upload(self, selector: str, file: str) -> None:
        found = self._call("Runtime.evaluate", expression=f"document.querySelector('{selector}')")
        files = [str(Path(file).resolve())]
        self._call("DOM.setFileInputFiles", files=files, objectId=found["result"]["objectId"])

    def download(self, selector: str) -> None:
        """Clicks, and waits for the file to be in the current folder."""
        folder = str(Path.cwd())
        self._call("Page.setDownloadBehavior", behavior="allow", downloadPath=folder)
        self.click(selector)
        self._browser.wait_for("Page.downloadProgress", state="completed")

    def reload(self) -> None:
        self._call("Page.reload")
        self._browser.wait_for("Page.loadEventFired")

    def wait(self, condition: str) -> None:
        check = f"({condition}) ? done() : setTimeout(check, 20, done)"
        self.value(f"new Promise(function check(done) {{ {check} }})")

    def hover(self, selector: str, across: str = "0.5", down: str = "0.5") -> None:
        self._mouse(["mouseMoved"], selector, across, down)

    def click(self, selector: str, across: str = "0.5", down: str = "0.5") -> None:
        self._mouse(["mouseMoved", "mousePressed", "mouseReleased"], selector, across, down)

    def drag(self, selector: str, *corners: str) -> None:
        """From one place in an element to another, each as across and down."""
        self._mouse(["mouseMoved", "mousePressed"], selector, *corners[:2])
        self._mouse(["dragged", "mouseReleased"], selector, *corners[2:])

    def tap(self, selector: str, across: str = "0.5", down: str = "0.5") -> None:
        x, y = self._point(selector, across, down)
        self._call("Input.dispatchTouchEvent", type="touchStart", touchPoints=[{"x": x, "y": y}])
        self._call("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        self._settle()

    def unnamed(self) -> str:
        """The roles of the controls and pictures that a screen reader could not name."""
        roles = ("button", "slider", "searchbox", "combobox", "image", "textbox", "checkbox")
        nodes = self._call("Accessibility.getFullAXTree")["nodes"]
        nameless = [n for n in nodes if not n["ignored"] and not n.get("name", {}).get("value")]
        return " ".join(n["role"]["value"] for n in nameless if n["role"]["value"] in roles)

    def problems(self) -> str:
        """Every error, dialog and request beyond the page itself since the last time."""
        kinds = ("Runtime.exceptionThrown", "Log.entryAdded", "Page.javascriptDialogOpening")
        events, self._browser.events = self._browser.events, []
        return "".join(
            json.dumps(event["params"])
            for event in events
            if event["method"] in kinds
            or (event["method"] == "Network.requestWillBeSent" and not self._is_page(event))
        )

    def screenshot(self, file: str) -> None:
        Path(file).write_bytes(base64.b64decode(self._call("Page.captureScreenshot")["data"]))

    @staticmethod
    def _is_page(event: dict[str, Any]) -> bool:
        request = event["params"]
        return request["type"] == "Document" and str(request["request"]["url"]).startswith("file:")

    @staticmethod
    def _shown(selector: str) -> str:
        matches = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return f"{matches}.filter(e => e.checkVisibility())"

    def _point(self, selector: str, across: str, down: str) -> tuple[float, float]:
        element = f"{self._shown(selector)}[0]"
        self.value(f"{element}.scrollIntoView({{block: 'nearest'}})")
        self._settle()
        box = self.value(f"{element}.getBoundingClientRect().toJSON()")
        return box["x"] + box["width"] * float(across), box["y"] + box["height"] * float(down)

    def _mouse(self, kinds: list[str], selector: str, across: str, down: str) -> None:
        x, y = self._point(selector, across, down)
        for kind in kinds:
            button = "none" if kind == "mouseMoved" else "left"
            kind = "mouseMoved" if kind == "dragged" else kind
            self._call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button=button, clickCount=1)
        self._settle()

    def _settle(self) -> None:
        """Waits until what was done has been laid out and drawn."""
        self.value("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")


def answer(page: Page, command: str, *arguments: str) -> str:
    try:
        result = getattr(page, command)(*arguments)
    except RuntimeError as error:
        print(f"# {command} {arguments}: {error}", file=sys.stderr)
        return "error"
    return "" if result is None else result if isinstance(result, str) else json.dumps(result)


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        try:
            page = Page(browser)
            for line in sys.stdin:
                print(answer(page, *line.rstrip("\n").split("\t")).replace("\n", "\\n"), flush=True)
        finally:
            browser.close()


if __name__ == "__main__":
    main()
