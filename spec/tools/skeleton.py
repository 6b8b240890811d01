"""Writes the outline of a requirement's test, which fails until it is filled in."""

from pathlib import Path

from . import suites
from .model import Requirement, Spec, Table
from .problems import Location, Problem, SpecError
from .rendering import render


def write(root: Path, spec: Spec, requirement: Requirement, suite: str | None) -> list[Path]:
    """Returns the new files. The suite defaults to the part of the id before its last."""
    existing = suites.find(root, spec)
    for found in existing:
        for case in found.cases:
            if case.requirement is requirement:
                cause = f"{requirement.id} already has a test here; nothing was written"
                raise SpecError([Problem(case.location, cause)])
    *groups, last = requirement.id.split("/")
    name = suite or (groups[-1] if groups else last)
    folders = (found.folder for found in existing if found.is_called(name))
    folder = root / next(folders, f"{suites.PUBLIC}/{name}")
    path = folder / f"{last.replace('-', '_').replace('.', '_')}.c"
    if path.exists():
        location = Location(path.relative_to(root).as_posix())
        raise SpecError([Problem(location, "the file exists; nothing was written")])

    table = requirement if isinstance(requirement, Table) else None
    headers = sorted({spec.interfaces[name].header for name in requirement.interfaces})
    texts = {path: render("skeleton.c.j2", item=requirement, table=table, headers=headers)}
    if not any(folder.glob("*.c")):
        texts.setdefault(folder / "config.c", render("config.c.j2"))
    folder.mkdir(parents=True, exist_ok=True)
    for target, text in texts.items():
        with target.open("x", encoding="utf-8") as file:
            file.write(text)
    return list(texts)
