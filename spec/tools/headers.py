"""Has each BSP's compiler check the interface items against the real headers."""

import re
import subprocess
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from .model import Interface, Spec, is_constant
from .problems import Location, Problem
from .rendering import render

_ERROR = re.compile(r"^(.+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$", re.MULTILINE)


def check(root: Path, spec: Spec, compilers: Mapping[str, Sequence[str]]) -> Iterator[Problem]:
    """`compilers` gives, for each BSP, the command that compiles an application."""
    by_header: dict[str, list[Interface]] = defaultdict(list)
    for interface in spec.interfaces.values():
        if interface.is_call or interface.types or interface.constants:
            by_header[interface.header].append(interface)
    for header, interfaces in by_header.items():
        source = render("probe.c.j2", header=header, interfaces=interfaces, is_constant=is_constant)
        for compiler in compilers.values():
            yield from _compile(compiler, source, header, interfaces[0].location)
    yield from _check_options(root, spec)


def _compile(compiler: Sequence[str], source: str, header: str, at: Location) -> Iterator[Problem]:
    command = [*compiler, "-fsyntax-only", "-Werror=strict-prototypes", "-Werror=implicit-int"]
    done = subprocess.run(
        [*command, "-xc", "-"], input=source, capture_output=True, encoding="utf-8", check=False
    )
    errors = _ERROR.findall(done.stderr.replace("\u2018", "'").replace("\u2019", "'"))
    for file, line, message in errors:
        if file.startswith("spec/"):
            yield Problem(Location(file, int(line)), f"disagrees with <{header}>: {message}")
        else:
            yield Problem(at, f"<{header}> does not compile alone: {file}:{line}: {message}")
    if done.returncode != 0 and not errors:
        yield Problem(at, f"the compiler failed on <{header}>: {done.stderr.strip()}")


def _check_options(root: Path, spec: Spec) -> Iterator[Problem]:
    """Only the application defines an option, so all that can be seen is that a header reads it."""
    texts = (path.read_text(errors="replace") for path in (root / "include").rglob("*.h"))
    words = {word for text in texts for word in re.findall(r"\w+", text)}
    for interface in spec.interfaces.values():
        for option in interface.options.keys() - words:
            yield Problem(interface.at("options"), f"no public header reads the option {option}")
