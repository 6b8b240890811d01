"""An index of the C sources, made by Universal Ctags."""

import json
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from .problems import Location

CODE_FOLDERS = ("include", "src", "bsp")
_PRIVATE_PREFIXES = ("cad_", "CAD_", "_")
# The parts of <rtems/confdefs.h> check the application's options and declare its Init task.
_PRIVATE_FOLDER = "include/rtems/confdefs/"
_CTAGS = (
    "ctags",
    "--options=NONE",
    "--output-format=json",
    "--sort=no",
    "--languages=C,Asm",
    "--langmap=C:.c.h",
    "--kinds-C=defgpstv",
    "--kinds-Asm=dlm",
    "--fields=+nS",
    "--recurse",
    "-f-",
)


@dataclass(frozen=True, order=True)
class Symbol:
    location: Location
    name: str
    kind: str
    takes_arguments: bool = False


class Symbols:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._by_name: dict[str, list[Symbol]] = defaultdict(list)
        folders = [folder for folder in CODE_FOLDERS if (root / folder).is_dir()]
        tags = subprocess.run([*_CTAGS, *folders], cwd=root, capture_output=True, check=True)
        for tag in map(json.loads, tags.stdout.splitlines()):
            if tag["_type"] == "tag":
                location = Location(tag["path"], tag["line"])
                symbol = Symbol(location, tag["name"], tag["kind"], "signature" in tag)
                self._by_name[symbol.name].append(symbol)

    def names(self) -> list[str]:
        return list(self._by_name)

    def public_calls(self) -> dict[str, Symbol]:
        """The functions and function-like macros of include/, in every branch of every #if."""
        return {
            name: symbol
            for name, symbols in sorted(self._by_name.items())
            for symbol in symbols
            if symbol.takes_arguments and symbol.location.file.startswith("include/")
            if not name.startswith(_PRIVATE_PREFIXES)
            if not symbol.location.file.startswith(_PRIVATE_FOLDER)
        }

    def resolve(self, reference: str) -> list[Symbol]:
        """What NAME, FILE:NAME, FILE or FOLDER means. A name may have a definition in each BSP."""
        file, _, name = reference.rpartition(":")
        path = self._root / reference
        is_inside = not reference.startswith("/") and ".." not in path.parts
        if not file and is_inside and path.exists():
            location = Location(path.relative_to(self._root).as_posix())
            return [Symbol(location, location.file, "folder" if path.is_dir() else "file")]
        return sorted(
            symbol
            for symbol in self._by_name.get(name, [])
            if symbol.kind != "prototype" and file in ("", symbol.location.file)
        )
