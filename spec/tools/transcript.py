"""Reads the "@@" lines that the harness prints into a verdict for each case that began."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from . import tables
from .model import Table
from .suites import Case

_FAILURES_SHOWN = 8
_CONSOLE_LINES_SHOWN = 25
# __FILE__ leads through the build folder.
_PATH_PREFIX = re.compile(r"\S*/(?=(?:validation|verification)/\S+:\d+: )")
_NUMBER = re.compile(r"#([dx])([0-9a-f]+):([0-9a-f]+)#")


@dataclass
class Verdict:
    case: Case
    failures: list[str] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)
    summary: str = ""

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def detail(self) -> str:
        shown = self.failures[:_FAILURES_SHOWN] or [self.summary]
        if len(self.failures) > _FAILURES_SHOWN:
            shown.append(f"and {len(self.failures) - _FAILURES_SHOWN} more failures")
        return "\n".join(shown + self.figures)


class _Reader:
    """Follows one case from its "begin" line."""

    def __init__(self, case: Case) -> None:
        self.verdict = Verdict(case)
        item = case.requirement
        self.table = item if isinstance(item, Table) else None
        self.steps = tables.feasible(self.table) if self.table else []
        self.steps_begun = 0
        self.console: list[str] = []
        self.expected_output: list[tuple[str, int]] = []
        self.expected_fatal: str | None = None
        self.ended = False

    def fail(self, message: str) -> None:
        if self.table and self.steps_begun:
            combination, row = self.steps[self.steps_begun - 1]
            message = f"given {combination} ({self.table.rows[row].location}): {message}"
        self.verdict.failures.append(message)

    def take(self, word: str, rest: str) -> None:
        if word == "step":
            self._check_output()
            self.steps_begun += 1
        elif word == "fail":
            self.fail(_PATH_PREFIX.sub("", rest))
        elif word == "figure":
            self.verdict.figures.append(rest)
        elif word == "output":
            self.expected_output.append((rest, len(self.console)))
        elif word == "fatal":
            self.expected_fatal = rest
            self.console.append("")
            self.expected_output.append((rest, len(self.console)))
        elif word == "end":
            self._end(rest)

    def _check_output(self) -> None:
        for text, start in self.expected_output:
            printed = "\n".join(self.console[start:])
            if text not in printed:
                self.fail(f"console: expected {text!r}, actual {printed[-300:]!r}")
        self.expected_output.clear()

    def _end(self, checks: str) -> None:
        self.ended = True
        if self.expected_fatal is not None:
            self.fail(f"expected the program to end with {self.expected_fatal!r}, but it went on")
            return
        self._check_output()
        if checks == "0":
            self.fail("the case checks nothing")
        walked = f"{self.steps_begun} combinations, " if self.table else ""
        self.verdict.summary = f"{walked}{checks} check{'' if checks == '1' else 's'}"

    def cut_short(self, failure: str | None) -> None:
        reason = failure or "the program exited with status 0"
        if self.expected_fatal is None or self.table:
            tail = [line for line in self.console if line.strip()][:_CONSOLE_LINES_SHOWN]
            self.fail("\n    ".join([f"did not finish: {reason}", *tail]))
            return
        self.console.append(reason)
        self._check_output()
        self.verdict.summary = f"ended the program with {self.expected_fatal!r}"


def _decode(match: re.Match[str]) -> str:
    value = int(match[2], 16) << 32 | int(match[3], 16)
    if match[1] == "x":
        return f"0x{value:x}" if value else "NULL"
    return str(value - (1 << 64) if value >> 63 else value)


def read(output: str, failure: str | None, cases: Sequence[Case]) -> dict[int, Verdict]:
    """`failure` is why the program failed, if it did. It is put down to the last case begun."""
    readers: dict[int, _Reader] = {}
    current: _Reader | None = None
    for line in output.splitlines():
        printed, _, message = line.partition("@@ ")
        word, _, rest = _NUMBER.sub(_decode, message).partition(" ")
        if current and (printed or not message):
            current.console.append(printed)
        if word == "begin" and rest.isdecimal() and int(rest) < len(cases):
            if current and not current.ended:
                current.cut_short("the next case began")
            current = readers[int(rest)] = _Reader(cases[int(rest)])
        elif current and not current.ended:
            current.take(word, rest)
    if current and not current.ended:
        current.cut_short(failure)
    elif current and failure and current.verdict.passed:
        current.verdict.failures.append(f"the program failed after this case: {failure}")
    return {number: reader.verdict for number, reader in readers.items()}
