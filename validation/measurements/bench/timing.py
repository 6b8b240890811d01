"""Holds the kernel's own times against their limits, and sets them beside those of RTEMS."""

from dataclasses import replace

from cadastre_build.evidence import Result
from validation.measurements.bench import target, workloads

# By program, the macros of each run. RTEMS ran the first.
RUNS: dict[str, list[list[str]]] = {
    "latency": [["MIB=4u"], ["MIB=1u"], ["MIB=16u"]],
    "switch": [[]],
}
WITH_MALLOC = ("switch",)

Figures = dict[str, int]


def measure(name: str) -> list[Figures]:
    wanted = [target.program(f"{name}{n}", f"{name}.c", run) for n, run in enumerate(RUNS[name])]
    wanted = [replace(program, with_c_library=name in WITH_MALLOC) for program in wanted]
    return list(map(workloads.parse, target.run_all(wanted)))


def judge(name: str, runs: list[Figures]) -> list[Result]:
    results = []
    for row in workloads.rows(name):
        values = [run.get(row.figure) for run in runs]
        detail = f"{', '.join(map(str, values))}; required {row.required}"
        results.append(Result(f"{name}/{row.figure}", all(map(row.holds, values)), detail))
    return results


def table(name: str, runs: list[Figures]) -> list[list[str]]:
    """Cadastre's figure is the worst of its runs."""
    return [[name.capitalize(), "Required", "Cadastre", "RTEMS"]] + [
        [
            row.figure,
            row.required,
            str(max(run[row.figure] for run in runs)),
            str(row.peers["rtems"] or "-"),
        ]
        for row in workloads.rows(name)
        if row.figure != "errors"
    ]
