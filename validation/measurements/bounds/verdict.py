"""Holds each bound in spec/bounds.yaml against the longest path in the code, and against attack."""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

from cadastre_build import ROOT, programs
from cadastre_build.evidence import Result
from validation.measurements.bench import target
from validation.measurements.bounds import facts, longest_path
from validation.measurements.bounds.formula import Formula
from validation.measurements.bounds.machine_code import Image

HERE = Path(__file__).parent
SEEDS = (1, 2)
# A stated bound leaves room for small changes to the code, and no more.
MOST_SLACK = 1.3
SIZES = {"64 KiB": 2**16, "1 MiB": 2**20, "16 MiB": 2**24}
HEADLINE = ("region-get", "region-return", "region-resize")

Formulas = dict[str, Formula]


@dataclass(frozen=True)
class Bound:
    name: str
    text: str
    functions: list[str]

    @property
    def formula(self) -> Formula:
        return Formula.parse(self.text)


@dataclass(frozen=True)
class Run:
    """The worst count of one attack. It may span two directives, and so two bounds."""

    bounds: list[str]
    instructions: int
    values: dict[str, int]

    def limit(self, formulas: Formulas) -> int:
        return sum(formulas[name].value(self.values) for name in self.bounds)

    def share(self, formulas: Formulas) -> float:
        return self.instructions / self.limit(formulas)


def stated() -> list[Bound]:
    items = yaml.safe_load((ROOT / "spec" / "bounds.yaml").read_text())["items"]
    return [
        Bound(
            item["id"].removeprefix("bounds/"),
            re.findall(r"at most `([^`]+)`", item["text"])[0],
            item.get("interfaces") or item["code"],
        )
        for item in items
        if item["kind"] == "performance"
    ]


def levels(pages: int) -> int:
    return next(count for count in range(2, 14) if pages // 32 <= 3 * 4 ** (count - 1))


def parse(output: str) -> list[Run]:
    runs = []
    for bounds, instructions, *pairs in map(str.split, output.splitlines()):
        values = {name: int(value) for name, _, value in (pair.partition("=") for pair in pairs)}
        runs.append(Run(bounds.split("+"), int(instructions), values | {"L": levels(values["P"])}))
    return runs


def attack() -> tuple[Image, list[Run]]:
    sources = sorted(HERE.glob("*.c"))
    wanted = [
        programs.Program(f"bench/attack{seed}", "leon3", sources, defines=[f"SEED={seed}U"])
        for seed in SEEDS
    ]
    runs = parse("".join(target.run_all(wanted)))
    return Image(wanted[0].path), runs


def derive(image: Image, bound: Bound) -> Formula:
    longest = Formula()
    for function in bound.functions:
        longest = longest.at_least(longest_path.bound(image, function, facts.CASES[bound.name]))
    return longest


def judge_path(bound: Bound, derived: Formula, runs: list[Run]) -> Result:
    name = f"path/{bound.name}"
    detail = f"spec/bounds.yaml states {bound.text}, and the longest path is {derived}"
    if not bound.formula.covers(derived):
        return Result(name, False, f"the bound is too low: {detail}")
    if any(bound.formula.value(r.values) > MOST_SLACK * derived.value(r.values) for r in runs):
        return Result(name, False, f"the bound is slack: {detail}")
    return Result(name, True, detail)


def judge_runs(name: str, runs: list[Run], *limits: Formulas) -> Result:
    if not runs:
        return Result(f"attack/{name}", False, "nothing attacks this bound")
    for formulas in limits:
        run = max(runs, key=lambda run: run.share(formulas))
        where = ", ".join(f"{letter} = {value}" for letter, value in run.values.items() if value)
        detail = f"{run.instructions} of {run.limit(formulas)} instructions, with {where}"
        if run.share(formulas) > 1:
            return Result(f"attack/{name}", False, detail)
    return Result(f"attack/{name}", True, detail)


def judge(image: Image, runs: list[Run]) -> list[Result]:
    bounds = stated()
    formulas = {bound.name: bound.formula for bound in bounds}
    paths = dict(formulas)
    results = []
    for bound in bounds:
        try:
            paths[bound.name] = derive(image, bound)
            results.append(judge_path(bound, paths[bound.name], _against(bound, runs)))
        except longest_path.Unbounded as error:
            results.append(Result(f"path/{bound.name}", False, str(error)))
    # A run above the longest path shows a wrong fact, even if it is within the stated bound.
    return results + [judge_runs(b.name, _against(b, runs), paths, formulas) for b in bounds]


def _against(bound: Bound, runs: list[Run]) -> list[Run]:
    return [run for run in runs if bound.name in run.bounds]


def table(runs: list[Run]) -> list[list[str]]:
    formulas = {bound.name: bound.formula for bound in stated()}
    rows = [["Case", "Reached", "Bound"]]
    for bound in stated():
        share = max((run.share(formulas) for run in _against(bound, runs)), default=0)
        rows.append([bound.name, f"{share:.0%}", bound.text])
    return rows


def worst_table(runs: list[Run]) -> list[list[str]]:
    """For a region of one area, whatever its page size."""
    rows = [["Worst found / bound", *SIZES]]
    for bound in (bound for bound in stated() if bound.name in HEADLINE):
        cells = []
        for size in SIZES.values():
            alike = [
                r for r in _against(bound, runs) if (r.values["bytes"], r.values["A"]) == (size, 1)
            ]
            limit = max(bound.formula.value(run.values) for run in alike)
            cells.append(f"{max(run.instructions for run in alike)} / {limit}")
        rows.append([bound.name, *cells])
    return rows
