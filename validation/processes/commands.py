"""`./waf processes`: the RTAI calls between real Linux processes."""

import contextlib
import fnmatch
import os
import secrets
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from cadastre_build import ROOT, command, evidence, programs

FOLDER = ROOT / "validation" / "processes"
SHARED_MEMORY = Path("/dev/shm")
TIMEOUT = 600
SUPPORT = ("harness.c", "jobs.c", "faults.c")
WRAPPED = ("fstat", "posix_fallocate", "mmap", "fcntl")
PROGRAMS = {
    "sharing": ("blocks.c", "heaps.c", "forks.c", "rings.c", "refusals.c", "load.c"),
    # Apart, because it sets limits of its own.
    "every-step": ("every_step.c",),
}

command.option("--case", help="processes: only the cases that match this glob")


def _build(variant: str) -> list[Path]:
    return programs.build(
        [
            programs.Program(
                name=f"processes/{name}",
                variant=variant,
                sources=[FOLDER / source for source in (*SUPPORT, *sources)],
                defines=["_GNU_SOURCE"],
                link_flags=[f"-Wl,--wrap={function}" for function in WRAPPED],
            )
            for name, sources in PROGRAMS.items()
        ]
    )


def _execute(program: Path, case: str, space: str) -> tuple[int | None, str]:
    """The status, or None after a hang, and the output. No process of the case outlives this."""
    with tempfile.TemporaryFile("a+", errors="replace") as log:
        process = subprocess.Popen(
            [program, case],
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            env={**os.environ, "CADASTRE_NAMESPACE": space},
            process_group=0,
        )
        try:
            status = process.wait(TIMEOUT)
        except subprocess.TimeoutExpired:
            status = None
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
        log.seek(0)
        return status, log.read()


def _run_case(program: Path, case: str) -> evidence.Result:
    space = f"test-{secrets.token_hex(8)}"
    try:
        status, output = _execute(program, case, space)
    finally:
        left = sorted(SHARED_MEMORY.glob(f"cadastre.*.{space}*"))
        for path in left:
            path.unlink(missing_ok=True)
    faults = []
    if status is None:
        faults.append(f"still running after {TIMEOUT} s")
    elif status < 0:
        faults.append(f"ended by {signal.Signals(-status).name}")
    elif status > 0:
        faults.append(f"exit status {status}")
    elif left:
        faults.append(f"left {', '.join(map(str, left))}")
    return evidence.Result(case, not faults, "; ".join([*output.splitlines(), *faults]))


def run(variant: str, pattern: str = "*") -> Iterator[evidence.Result]:
    for program in _build(variant):
        listing = subprocess.run([program], capture_output=True, text=True, check=True).stdout
        for case in fnmatch.filter(listing.split(), pattern):
            started = time.monotonic()
            result = _run_case(program, case)
            verdict = "ok" if result.passed else "FAILED"
            took = time.monotonic() - started
            print(f"{verdict:6} {case:28} {took:5.1f} s  {result.detail}".rstrip(), flush=True)
            yield result


@command.define("processes", "tests the RTAI calls between Linux processes")
def processes(options: command.Options) -> None:
    results = list(run("posix", options.case or "*"))
    if not results:
        raise command.Failure(f"no case matches {options.case}")
    if not options.case:
        evidence.record("processes", results)
    # A part of the run must not pass for the whole, so it leaves no evidence.
    elif not all(result.passed for result in results):
        raise SystemExit(1)
