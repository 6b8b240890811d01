"""Builds and runs the programs that measure, and reads what they print."""

import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from waflib.ConfigSet import ConfigSet

from cadastre_build import BUILD, command, programs

HERE = Path(__file__).parent
# An instruction then lasts 1024 ns, which the 40 MHz timer resolves exactly.
ICOUNT = 10
TIMEOUT = 600


def program(name: str, source: str, defines: Sequence[str] = ()) -> programs.Program:
    return programs.Program(f"bench/{name}", "leon3", [HERE / source], defines=defines)


def run(image: Path) -> str:
    outcome = programs.run(image, timeout=TIMEOUT, icount=ICOUNT)
    if outcome.failure is not None:
        raise command.Failure(f"{image.name}: {outcome.failure}\n{outcome.output[-2000:]}")
    return outcome.output


def run_all(wanted: Sequence[programs.Program]) -> list[str]:
    images = programs.build(wanted)
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(run, images))


def tool(name: str, *arguments: str | Path) -> str:
    """The output of a program of the configured LEON3 toolchain."""
    archiver = ConfigSet(str(BUILD / "c4che" / "leon3_cache.py")).AR[0]
    path = archiver.removesuffix("ar") + name
    return subprocess.run([path, *arguments], check=True, capture_output=True, text=True).stdout
