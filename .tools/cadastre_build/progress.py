"""Shows a long step as one line, and keeps what its commands print in a log."""

import re
import shlex
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from cadastre_build import BUILD

LOGS = BUILD / "logs"
# The launcher needs this before waf has read the options.
IS_VERBOSE = any(re.fullmatch(r"-v+|--verbose", argument) for argument in sys.argv[1:])

# Standard output belongs to the application. A step may redirect sys.stderr into its log.
_SCREEN = sys.stderr
_ERASE = "\r\033[K" if _SCREEN.isatty() else ""
_lock = threading.Lock()


def _write(text: str) -> None:
    with _lock:
        _SCREEN.write(_ERASE + text)
        _SCREEN.flush()


def say(text: str) -> None:
    _write(f"waf: {text}\n")


def show(text: str) -> None:
    """Passes on another program's words."""
    _write(text)


def status(text: str) -> None:
    """On a terminal, a line that the next output replaces."""
    if _ERASE and not IS_VERBOSE:
        _write(" ".join(text.split())[: shutil.get_terminal_size().columns - 1])


class Step:
    """Says its title when it first has something to log, so that a step without work is silent."""

    def __init__(self, name: str, title: str | None) -> None:
        self._path = LOGS / f"{name}.log"
        self._title = title
        self._lock = threading.Lock()
        self._texts: list[str] = []

    @property
    def text(self) -> str:
        return "".join(self._texts)

    def log(self, text: str) -> None:
        with self._lock:
            if not self._texts:
                if self._title:
                    say(self._title)
                LOGS.mkdir(parents=True, exist_ok=True)
            with self._path.open("a" if self._texts else "w") as file:
                file.write(text)
            self._texts.append(text)
        if IS_VERBOSE:
            show(text)

    def run(self, command: Sequence[str]) -> bool:
        self.log(f"$ {shlex.join(command)}\n")
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
        ) as process:
            for line in process.stdout or ():
                self.log(line)
                status(f"{self._path.stem}: {line}")
        return process.returncode == 0

    def show_log(self) -> None:
        if not IS_VERBOSE:
            show(self.text)


@contextmanager
def step(name: str, title: str | None = None) -> Iterator[Step]:
    """The log is build/logs/NAME.log."""
    try:
        yield Step(name, title)
    finally:
        status("")
