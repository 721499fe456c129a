"""leave_terminal.py WAY COMMAND...: runs a command as a shell would, on a pseudo-terminal.

Once the command has changed the terminal's modes, it is made to leave them in the given way: a key,
a signal's name, "end" (it ends by itself) or "suspend". Each thing that is then seen is printed.
"""

import fcntl
import os
import resource
import select
import signal
import sys
import termios
from collections.abc import Callable

KEYS = {"q": b"q", "Ctrl-C": b"\x03", "Ctrl-\\": b"\x1c", "suspend": b"\x1a"}
SWITCHES = [(b"\033[?1049h", b"\033[?1049l"), (b"\033[?25l", b"\033[?25h")]


class Job:
    def __init__(self, command: list[str]) -> None:
        self.master, self.terminal = os.openpty()
        fcntl.ioctl(self.terminal, termios.TIOCSCTTY, 0)
        self.usual = termios.tcgetattr(self.terminal)
        self.written = b""
        self.status: int | None = None
        signal.signal(signal.SIGTTOU, signal.SIG_IGN)
        self.pid = os.fork()
        if self.pid == 0:
            os.setpgid(0, 0)
            os.tcsetpgrp(self.terminal, os.getpid())
            for number in signal.valid_signals() - {signal.SIGKILL, signal.SIGSTOP}:
                signal.signal(number, signal.SIG_DFL)
            for stream in range(3):
                os.dup2(self.terminal, stream)
            os.execvp(command[0], command)

    def wait_until(self, condition: Callable[[], bool]) -> None:
        while not condition():
            if select.select([self.master], [], [], 0.005)[0]:
                self.written += os.read(self.master, 65536)

    def is_changed(self) -> bool:
        return termios.tcgetattr(self.terminal) != self.usual

    def has_left(self) -> bool:
        pid, self.status = os.waitpid(self.pid, os.WNOHANG | os.WUNTRACED)
        return pid != 0

    def report(self) -> None:
        self.wait_until(self.has_left)
        self.written = self.written.replace(b"<mark>", b"")
        os.write(self.terminal, b"<mark>")
        self.wait_until(lambda: b"<mark>" in self.written)
        assert self.status is not None
        stopped = os.WIFSTOPPED(self.status)
        code = 0 if stopped else os.waitstatus_to_exitcode(self.status)
        how = "stopped" if stopped else signal.Signals(-code).name if code < 0 else f"exit {code}"
        switched = any(self.written.count(on) != self.written.count(off) for on, off in SWITCHES)
        print(how, "spoilt" if self.is_changed() or switched else "restored", end="; ")


def main(way: str, command: list[str]) -> None:
    signal.alarm(60)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.setsid()
    job = Job(command)
    if way != "end":
        job.wait_until(job.is_changed)
    if way in KEYS:
        os.write(job.master, KEYS[way])
    elif way != "end":
        os.kill(job.pid, signal.Signals[way])
    job.report()
    if way == "suspend":
        os.kill(job.pid, signal.SIGCONT)
        job.wait_until(job.is_changed)
        print("taken again", end="; ")
        os.kill(job.pid, signal.SIGTERM)
        job.report()
    print(flush=True)
    os._exit(0)  # closing the terminal first would hang this process up


if __name__ == "__main__":
    # A process that leads its group cannot start a session.
    if os.fork() == 0:
        main(sys.argv[1], sys.argv[2:])
    os.wait()
