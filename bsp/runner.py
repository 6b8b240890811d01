#!/usr/bin/env python3
"""Runs a Cadastre application: a LEON3 image in QEMU, or a posix program as it is.

The console goes to standard output. The status is 0 only if the application ended with 0.
"""

# This file is installed as cadastre-run, so it imports only the standard library.

import argparse
import math
import os
import re
import select
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

# 32 ns an instruction, which is about the pace of a LEON3 at 40 MHz.
DEFAULT_ICOUNT = 5
DEFAULT_TIMEOUT = 120.0
DEFAULT_GDB_PORT = 1234
RAM = "128M"
# QEMU's status is 0 whatever the image did, so the BSP ends the console with this and a number.
EXIT_MARK = b"\x04EXIT "
FATAL = re.compile(rb"\*\*\* FATAL: (.*)")
ELF_SPARC = b"\x00\x02"


def _seconds(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a number of seconds")
    return float(text)


def add_options(add: Callable[..., object]) -> None:
    add(
        "--icount",
        type=int,
        choices=range(11),
        metavar="N",
        help=f"an instruction lasts 2^N ns in QEMU, N from 0 to 10 [default: {DEFAULT_ICOUNT}]",
    )
    add(
        "--timeout",
        type=_seconds,
        metavar="S",
        help=f"fail after S seconds; 0 for no limit [default: {DEFAULT_TIMEOUT:g}]",
    )
    add("--gdb", action="store_true", help="wait for a debugger before the first instruction")
    add(
        "--gdb-port",
        type=int,
        default=DEFAULT_GDB_PORT,
        metavar="PORT",
        help="where QEMU listens for the debugger [default: %(default)s]",
    )


@dataclass(frozen=True)
class Settings:
    timeout: float = DEFAULT_TIMEOUT
    icount: int | None = None
    gdb_port: int | None = None

    @staticmethod
    def from_options(options: argparse.Namespace) -> "Settings":
        default_timeout = 0 if options.gdb else DEFAULT_TIMEOUT
        return Settings(
            default_timeout if options.timeout is None else options.timeout,
            options.icount,
            options.gdb_port if options.gdb else None,
        )


class Console:
    """Passes an application's output on, and picks its verdict out of it."""

    def __init__(self, output: BinaryIO) -> None:
        self._output = output
        self._held = b""
        self._line = b""
        self.exit_code: int | None = None
        self.fatal: str | None = None

    def feed(self, data: bytes) -> None:
        text = (self._held + data).replace(b"\r\n", b"\n")
        if verdict := re.search(re.escape(EXIT_MARK) + rb"(0x[0-9a-f]+)\n", text):
            self.exit_code = int(verdict[1], 16)
            text = text[: verdict.start()] + text[verdict.end() :]
        # What may be the start of a line end or of the verdict waits for the next bytes.
        unfinished = re.search(rb"(\x04[EXIT x0-9a-f]*)?\r?\Z", text)
        cut = unfinished.start() if unfinished else len(text)
        self._held = text[cut:]
        self._show(text[:cut])

    def finish(self) -> None:
        self._show(self._held)

    def _show(self, text: bytes) -> None:
        self._output.write(text)
        self._output.flush()
        *lines, self._line = (self._line + text).split(b"\n")
        for fatal in filter(None, map(FATAL.match, lines)):
            self.fatal = fatal[1].decode(errors="replace")


def is_leon3_image(program: Path) -> bool:
    with program.open("rb") as file:
        header = file.read(20)
    if not header.startswith(b"\x7fELF"):
        raise OSError(f"{program} is not an ELF executable")
    return header[18:20] == ELF_SPARC


def qemu_command(image: Path, settings: Settings) -> list[str]:
    shift = DEFAULT_ICOUNT if settings.icount is None else settings.icount
    command = ["qemu-system-sparc", "-M", "leon3_generic", "-m", RAM, "-no-reboot"]
    command += ["-display", "none", "-serial", "stdio", "-monitor", "none", "-nic", "none"]
    command += ["-icount", f"shift={shift},sleep=off", "-kernel", str(image)]
    if settings.gdb_port is not None:
        command += ["-S", "-gdb", f"tcp:127.0.0.1:{settings.gdb_port}"]
    return command


def _relay(process: subprocess.Popen[bytes], console: Console, timeout: float) -> bool:
    """False if the time ran out before the process ended."""
    assert process.stdout is not None
    deadline = time.monotonic() + (timeout or math.inf)
    is_open = True
    while time.monotonic() < deadline:
        has_ended = process.poll() is not None
        if select.select([process.stdout] if is_open else [], [], [], 0.01)[0]:
            data = os.read(process.stdout.fileno(), 65536)
            console.feed(data)
            is_open = bool(data)
        elif has_ended:
            return True
    return False


def _failure(console: Console, status: int, is_leon3: bool, errors: str) -> str | None:
    code = console.exit_code if is_leon3 else status
    if code == 0:
        return None
    if console.fatal is not None:
        return f"fatal error: {console.fatal}"
    if code is None:
        cause = next((line for line in errors.splitlines() if "warning" not in line), "no message")
        return f"QEMU ended before the application did ({cause})"
    return f"killed by {signal.Signals(-code).name}" if code < 0 else f"exit code {code}"


def _supervise(program: Path, output: BinaryIO, settings: Settings) -> str | None:
    is_leon3 = is_leon3_image(program)
    command = qemu_command(program, settings) if is_leon3 else [str(program.resolve())]
    if settings.gdb_port is not None:
        if not is_leon3:
            return _debug_on_host(command)
        attach = f"gdb-multiarch {program} -ex 'target remote 127.0.0.1:{settings.gdb_port}'"
        print(f"Waiting for a debugger: {attach}", file=sys.stderr, flush=True)
    console = Console(output)
    with (
        tempfile.TemporaryFile("w+") as errors,
        subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=errors if is_leon3 else subprocess.STDOUT,
        ) as process,
    ):
        try:
            in_time = _relay(process, console, settings.timeout)
        finally:
            process.kill()
        console.finish()
        if not in_time:
            return f"timeout: still running after {settings.timeout:g} s"
        errors.seek(0)
        return _failure(console, process.wait(), is_leon3, errors.read())


def _debug_on_host(command: list[str]) -> str | None:
    status = subprocess.run(["gdb", "--quiet", "--args", *command], check=False).returncode
    return None if status == 0 else f"gdb ended with status {status}"


def run(program: Path, output: BinaryIO, settings: Settings) -> str | None:
    """Returns None if the application succeeded, else the reason."""
    try:
        return _supervise(program, output, settings)
    except OSError as error:
        return str(error)


def main() -> None:
    parser = argparse.ArgumentParser(prog="cadastre-run", description=__doc__)
    parser.add_argument("program", type=Path)
    add_options(parser.add_argument)
    options = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    try:
        failure = run(options.program, sys.stdout.buffer, Settings.from_options(options))
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    if failure is not None:
        sys.exit(f"cadastre-run: {options.program} failed: {failure}")


if __name__ == "__main__":
    main()
