"""Holds gcovr's counts against the exclusions in spec/."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cadastre_build.evidence import Result
from spec.tools.model import Exclusion


@dataclass(frozen=True)
class Line:
    file: str
    number: int
    text: str
    is_taken: bool
    branches: int
    branches_taken: int

    @property
    def is_complete(self) -> bool:
        return self.is_taken and self.branches == self.branches_taken

    def __str__(self) -> str:
        branches = f"{self.branches_taken} of {self.branches} branches taken"
        return f"{self.file}:{self.number}: {branches if self.is_taken else 'not run'}: {self.text}"


def read_lines(root: Path, report: dict[str, Any]) -> Iterator[Line]:
    for file in report["files"]:
        texts = (root / file["file"]).read_text().splitlines()
        for line in file["lines"]:
            counts = [branch["count"] for branch in line["branches"]]
            number = line["line_number"]
            text = texts[number - 1].strip()
            taken = sum(count > 0 for count in counts)
            yield Line(file["file"], number, text, line["count"] > 0, len(counts), taken)


def figures(lines: Sequence[Line]) -> str:
    branches = f"{sum(x.branches_taken for x in lines)} of {sum(x.branches for x in lines)}"
    return f"{sum(x.is_taken for x in lines)} of {len(lines)} lines, {branches} branches"


def _excuses(exclusion: Exclusion, line: Line) -> bool:
    return (exclusion.file, exclusion.line) == (line.file, line.text)


def judge(lines: Sequence[Line], exclusions: Sequence[Exclusion]) -> list[Result]:
    by_file = defaultdict(list)
    for line in lines:
        by_file[line.file].append(line)
    gaps = [line for line in lines if not line.is_complete]
    unexplained = [gap for gap in gaps if not any(_excuses(item, gap) for item in exclusions)]
    results = []
    for file, own in sorted(by_file.items()):
        faults = [str(gap) for gap in unexplained if gap.file == file]
        results.append(Result(file, not faults, "\n".join([figures(own), *faults])))
    for item in exclusions:
        excused = [str(gap) for gap in gaps if _excuses(item, gap)]
        detail = "\n".join(excused) or f"{item.location}: unused exclusion: the line is covered"
        results.append(Result(f"exclusion {item.id}", bool(excused), detail))
    return results
