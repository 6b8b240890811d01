"""Faults in the specification or its tests, each with its place."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, order=True)
class Location:
    """A line of a file whose path is relative to the project's root."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True, order=True)
class Problem:
    location: Location
    cause: str

    def __str__(self) -> str:
        return f"{self.location}: {self.cause}"


class SpecError(Exception):
    """Carries every problem that was found, so that one run shows them all."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__("\n".join(map(str, self.problems)))


def reject(problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise SpecError(found)


def suggestion(wrong: str, known: Iterable[str]) -> str:
    close = get_close_matches(wrong, list(known), n=1)
    return f" (did you mean {close[0]}?)" if close else ""
