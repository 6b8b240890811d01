"""What the linker puts into a program that has only the kernel, or only the RTAI calls."""

import re
import subprocess
from pathlib import Path

from cadastre_build import evidence

RTAI = re.compile(r"rt_|rtheap_|nam2num|cadastre_rtai_|cad_(shared|named|attach|ring|robust|pin)")
KERNEL = re.compile(r"rtems_|cad_(boot|dispatch|task_|scheduler_|workspace_|port_)")


def _defined(program: Path, pattern: re.Pattern[str]) -> list[str]:
    listing = subprocess.run(
        ["readelf", "--syms", "--wide", program], capture_output=True, text=True, check=True
    ).stdout
    rows = (line.split() for line in listing.splitlines())
    symbols = (row[7] for row in rows if len(row) == 8 and row[3] != "FILE" and row[6] != "UND")
    return [symbol for symbol in symbols if pattern.match(symbol)]


def expect_none(name: str, pattern: re.Pattern[str], lean: Path, full: Path) -> evidence.Result:
    """The full program shows that the pattern would find them."""
    if not _defined(full, pattern):
        return evidence.Result(name, False, f"nothing in {full.name} matches {pattern.pattern}")
    found = _defined(lean, pattern)
    return evidence.Result(name, not found, f"{lean.name} has {', '.join(found)}" if found else "")
