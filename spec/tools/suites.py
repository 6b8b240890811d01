"""Finds the validation suites, and matches the C in them to the items of the specification."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from . import yamlfile
from .model import BSPS, Requirement, Spec, Table
from .problems import Location, Problem, suggestion

DEFAULT_TIMEOUT = 120
PUBLIC = "validation/suites"
# Only these suites may include the headers of src/.
PRIVATE = "verification/suites"
SUPPORT = "validation/support"
# A suite may also lie directly below validation/.
INCLUDE_FOLDERS = (SUPPORT, PUBLIC, "validation")

_COMMENT_OR_LITERAL = re.compile(
    r"""/\*.*?\*/|//[^\n]*|("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')""", re.DOTALL
)
_MARKER = re.compile(
    r"^[ \t]*(?:(CASE|TABLE|SETUP|GIVEN|WHEN|THEN|TEARDOWN)[ \t]*\(([^)]*)\)"
    r'|#[ \t]*include[ \t]*"([^"]+)")',
    re.MULTILINE,
)

# A macro's name followed by its arguments, such as ("GIVEN", "Id", "Valid").
PieceName = tuple[str, ...]


@dataclass(frozen=True)
class Piece:
    """A function that one of the macros of validation.h defines."""

    name: PieceName
    location: Location

    @property
    def function(self) -> str:
        return "_".join(["validation", *self.name, str(self.location.line)])


@dataclass
class Case:
    """The test of one requirement. `pieces` includes the shared ones that it inherits."""

    requirement: Requirement
    location: Location
    pieces: dict[PieceName, Piece]


@dataclass
class Suite:
    """A folder with cases, which becomes one image."""

    folder: str
    files: list[str]
    cases: list[Case] = field(default_factory=list)
    timeout: int = DEFAULT_TIMEOUT
    icount: int | None = None
    needs_c_library: bool = False
    problems: list[Problem] = field(default_factory=list)

    @property
    def name(self) -> str:
        return re.sub(f"^({PUBLIC}|{PRIVATE}|validation)/", "", self.folder)

    @property
    def is_private(self) -> bool:
        return self.folder.startswith(PRIVATE)

    def is_called(self, name: str) -> bool:
        return self.name.replace("-", "_") == name.replace("-", "_")

    def cases_on(self, bsp: str) -> list[Case]:
        return [case for case in self.cases if bsp in case.requirement.bsps]

    def files_on(self, bsp: str) -> list[str]:
        """Leaves out NAME.<other BSP>.c, and files whose cases are all for another BSP."""
        others = tuple(f".{other}.c" for other in BSPS if other != bsp)
        idle = {case.location.file for case in self.cases}
        idle -= {case.location.file for case in self.cases_on(bsp)}
        return [file for file in self.files if file not in idle and not file.endswith(others)]


def result_name(requirement: Requirement, bsp: str) -> str:
    return f"{requirement.id}@{bsp}"


def spell(name: PieceName) -> str:
    return f"{name[0]}({', '.join(name[1:])})"


def needed_pieces(table: Table) -> list[PieceName]:
    given = [("GIVEN", name, state) for name, states in table.given.items() for state in states]
    then = [("THEN", name, state) for name, states in table.outcomes.items() for state in states]
    return [*given, ("WHEN",), *then]


def find(root: Path, spec: Spec) -> list[Suite]:
    """A suite carries its own problems, so that one broken suite does not hide the others."""
    suites = []
    seen: dict[str, Location] = {}
    below = (path for top in ("validation", PRIVATE) for path in (root / top).rglob("*"))
    for folder in sorted(filter(Path.is_dir, below)):
        files = sorted(path.relative_to(root).as_posix() for path in folder.glob("*.c"))
        suite = Suite(folder.relative_to(root).as_posix(), list(files))
        for file in files:
            _scan(root, file, spec, suite)
        for case in suite.cases:
            first = seen.setdefault(case.requirement.id, case.location)
            if first != case.location:
                cause = f"{case.requirement.id} already has a test, at {first}"
                suite.problems.append(Problem(case.location, cause))
            suite.problems += _missing_pieces(case)
        if suite.cases or suite.problems:
            _configure(root, suite)
            suite.files += _support_sources(root, files)
            suites.append(suite)
    return suites


def _configure(root: Path, suite: Suite) -> None:
    path = root / suite.folder / "suite.yaml"
    if path.exists():
        settings = yamlfile.read(path, root, "suite").data
        suite.timeout = int(settings.get("timeout", suite.timeout))
        suite.icount = int(settings["icount"]) if "icount" in settings else None
        suite.needs_c_library = settings.get("c_library") in (True, "true")


def _support_sources(root: Path, files: list[str]) -> list[str]:
    """The harness, and the C file beside each header of the support code that is included."""
    headers: set[Path] = set()
    for file in files:
        list(_markers(root, file, headers))
    support = root.resolve() / SUPPORT
    sources = {header.with_suffix(".c") for header in headers if header.is_relative_to(support)}
    sources |= set(support.glob("harness/*.c"))
    return sorted(path.relative_to(root.resolve()).as_posix() for path in sources if path.exists())


def _markers(root: Path, file: str, visited: set[Path]) -> Iterator[Piece]:
    """The macro calls of a file and of the tests' headers that it includes."""
    text = _COMMENT_OR_LITERAL.sub(
        lambda match: match[1] or "\n" * match[0].count("\n"), yamlfile.read_text(root / file, file)
    )
    for match in _MARKER.finditer(text):
        if match[1]:
            arguments = [part.strip().strip('"') for part in match[2].split(",") if part.strip()]
            line = text.count("\n", 0, match.start()) + 1
            yield Piece((match[1], *arguments), Location(file, line))
            continue
        for folder in ((root / file).parent, *(root / name for name in INCLUDE_FOLDERS)):
            header = (folder / match[3]).resolve()
            tops = (root.resolve() / top for top in ("validation", PRIVATE))
            if header.is_file() and any(map(header.is_relative_to, tops)):
                if header not in visited:
                    visited.add(header)
                    yield from _markers(
                        root, header.relative_to(root.resolve()).as_posix(), visited
                    )
                break


def _scan(root: Path, file: str, spec: Spec, suite: Suite) -> None:
    shared: dict[PieceName, Piece] = {}
    current = shared
    own: set[PieceName] = set()
    allowed: list[PieceName] | None = None
    for piece in _markers(root, file, set()):
        if piece.name[0] not in ("CASE", "TABLE"):
            if piece.name in own:
                cause = f"{spell(piece.name)} is already at {current[piece.name].location}"
                suite.problems.append(Problem(piece.location, cause))
            elif allowed is not None and piece.name not in allowed:
                cause = f"the table has no state for {spell(piece.name)}"
                suite.problems.append(Problem(piece.location, cause))
            if piece.location.file == file:
                own.add(piece.name)
            current[piece.name] = piece
            continue
        item = spec.items.get("".join(piece.name[1:]))
        if cause := _mismatch(piece, file, spec):
            suite.problems.append(Problem(piece.location, cause))
            if piece.name[0] == "TABLE":
                current, own, allowed = {}, set(), None
        elif isinstance(item, Table):
            current, own = dict(shared), set()
            allowed = [("SETUP",), *needed_pieces(item), ("TEARDOWN",)]
            suite.cases.append(Case(item, piece.location, current))
        elif isinstance(item, Requirement):
            body = Piece(("CASE",), piece.location)
            suite.cases.append(Case(item, piece.location, {body.name: body}))


def _mismatch(marker: Piece, file: str, spec: Spec) -> str:
    name = "".join(marker.name[1:])
    item = spec.items.get(name)
    if marker.location.file != file:
        return f"{marker.name[0]} belongs in a .c file"
    if not isinstance(item, Requirement):
        hint = suggestion(name, spec.requirements)
        return f"test without a requirement: spec/ has no requirement {name}{hint}"
    wanted = "TABLE" if isinstance(item, Table) else "CASE"
    return "" if marker.name[0] == wanted else f'{name} is a {item.kind}: write {wanted}("{name}")'


def _missing_pieces(case: Case) -> Iterator[Problem]:
    if isinstance(case.requirement, Table):
        for name in needed_pieces(case.requirement):
            if name not in case.pieces:
                yield Problem(case.location, f"{case.requirement.id} lacks {spell(name)}")
