"""Rewrites the formulas in spec/bounds/ that the code has outgrown, or that have become slack."""

import re
from fractions import Fraction

from cadastre_build import ROOT
from validation.measurements.bounds import verdict
from validation.measurements.bounds.formula import Formula
from validation.measurements.bounds.machine_code import Image

MARGIN = Formula.of(Fraction(103, 100))
# This one is a limit that the code must meet.
FIXED = ("masked",)


def restate(image: Image, runs: list[verdict.Run]) -> None:
    for bound in verdict.stated():
        derived = verdict.derive(image, bound.name)
        against = [run for run in runs if bound.name in run.bounds]
        if bound.name not in FIXED and not verdict.judge_path(bound, derived, against).passed:
            _replace(bound.name, (derived * MARGIN).rounded_up())


def _replace(name: str, formula: str) -> None:
    pattern = re.compile(rf"(id: bounds/{name}\n.*?at\s+most\s+)`[^`]+`", re.DOTALL)
    for path in (ROOT / "spec" / "bounds").glob("*.yaml"):
        text, count = pattern.subn(rf"\1`{formula}`", path.read_text(), count=1)
        if count:
            path.write_text(text)
            print(f"bounds/{name}: {formula}")
