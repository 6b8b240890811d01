"""How far WP gets with run-time errors in the functions of src/ that have no proved contract."""

import json
import re
from collections.abc import Collection
from pathlib import Path

from cadastre_build import ROOT
from verification.proof import frama, plan

FOLDER = frama.WORK / "survey"
INCLUDES = f"-cpp-extra-args=-I'{ROOT}/include' -I'{ROOT}/src' -I'{ROOT}/bsp/leon3'"

Row = dict[str, str]


def _frama_c(source: Path, *arguments: str) -> str:
    # The port's inline assembly needs the GNU dialect.
    return frama.output_of(
        "frama-c", "-machdep", "gcc_x86_32", "-c11", INCLUDES, source, *arguments
    )


def _output(source: Path, suffix: str) -> Path:
    return FOLDER / "-".join(source.relative_to(ROOT).with_suffix(suffix).parts)


def _read(source: Path) -> tuple[list[str], str]:
    metrics, code = _output(source, ".metrics.json"), _output(source, ".i")
    _frama_c(source, "-metrics", f"-metrics-output={metrics}", "-print", f"-ocode={code}")
    defined = json.loads(metrics.read_text())["defined-functions"]
    return [name for entry in defined for name in entry], code.read_text()


def _analyse(source: Path, functions: list[str], cache: Path) -> list[Row]:
    report = _output(source, ".json")
    report.unlink(missing_ok=True)
    _frama_c(
        source,
        *frama.wp_options("quick", cache, report),
        "-wp-rte",
        f"-wp-fct={','.join(functions)}",
        "-wp-prop=rte",
    )
    found = json.loads(report.read_text()).get("wp:functions", {}) if report.exists() else {}
    rows = []
    for function in functions:
        counts = {"arithmetic": [0, 0], "pointers": [0, 0]}
        for goal, provers in found.get(function, {}).items():
            if "_rte_" in goal:
                kind = "pointers" if re.search("mem_access|pointer", goal) else "arithmetic"
                counts[kind][0] += provers["wp:main"].get("valid", 0)
                counts[kind][1] += provers["wp:main"]["total"]
        rows.append(
            {"function": function, "file": str(source.relative_to(ROOT))}
            | {kind: f"{proved} of {total}" for kind, (proved, total) in counts.items()}
            | {"covered": "yes" if all(done == due for done, due in counts.values()) else "no"}
        )
    return rows


def run(proved: Collection[str], cache: Path) -> list[Row]:
    """One row a function. A header's inline function stands under the first file that uses it."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    sources = sorted((ROOT / "src").rglob("*.c"))
    shared = set(proved)
    jobs = []
    for source, (functions, text) in zip(sources, plan.in_parallel(_read, sources), strict=True):
        own = source.read_text()
        in_heap = source.parent.name == "heap"

        def is_own(name: str, own: str = own) -> bool:
            return re.search(rf"^\w.*\b{name}\(", own, re.MULTILINE) is not None

        new = [name for name in functions if name not in shared or (is_own(name) and not in_heap)]
        shared.update(name for name in new if not is_own(name))
        if new:
            jobs.append((source, new, text))

    def analyse(job: tuple[Path, list[str], str]) -> list[Row]:
        source, functions, text = job
        inputs = f"{source.relative_to(ROOT)}{functions}{text}"
        rows: list[Row] = plan.remembered(cache, inputs, lambda: _analyse(source, functions, cache))
        return rows

    return [row for rows in plan.in_parallel(analyse, jobs) for row in rows]
