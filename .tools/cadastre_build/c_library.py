"""Whether an application for LEON3 needs the C library, which takes a while to build."""

import ctypes
import ctypes.util
import os
import re
import subprocess
from pathlib import Path

from waflib.ConfigSet import ConfigSet

from bsp.leon3 import rules as leon3
from cadastre_build import BUILD, ROOT, programs
from cadastre_build.variants import SECTIONS

_MISSING_HEADER = re.compile(r"fatal error: \S+: No such file.*\n.*#\s*include\s*[<\"](\S+)[>\"]")
_MISSING_SYMBOL = re.compile(r"undefined reference to `(\w+)'")
_MISSING_NAME = re.compile(r"error: .*(undeclared|unknown type|incomplete type|storage size)")
_NEWLIB_HEADER = re.compile(r"(sys|machine)/.*|(reent|newlib|ieeefp)\.h")


def _is_library_header(name: str) -> bool:
    return (Path("/usr/include") / name).is_file() or bool(_NEWLIB_HEADER.fullmatch(name))


def _is_library_symbol(name: str) -> bool:
    """The host's library knows the standard names too, and is there before newlib is."""
    host = ctypes.CDLL(ctypes.util.find_library("m"))
    return name in ("atexit", "rtems_error", "iprintf") or hasattr(host, name)


def is_needed(program: programs.Program) -> bool:
    """Tries without. So a program that has its own printf or malloc keeps all its names."""
    if program.is_cxx:
        return True
    programs.build_variant(program.variant)
    env = ConfigSet(str(BUILD / "c4che" / "leon3_cache.py"))
    trial = [
        *programs.freestanding_compiler("leon3"),
        *SECTIONS,
        *program.flags,
        *(f"-I{folder}" for folder in program.includes),
        *(f"-D{macro}" for macro in program.defines),
        *map(str, program.sources),
        *leon3.link_flags(env, ROOT / "bsp" / "leon3"),
        str(BUILD / program.variant / "libcadastre.a"),
        *("-w", "-o", os.devnull),
    ]
    errors = subprocess.run(
        trial,
        env={**os.environ, "LC_ALL": "C"},
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
    ).stderr
    return (
        any(map(_is_library_header, _MISSING_HEADER.findall(errors)))
        or any(map(_is_library_symbol, _MISSING_SYMBOL.findall(errors)))
        or _MISSING_NAME.search(errors) is not None
    )
