"""How far WP gets with run-time errors in the functions of src/ that have no proved contract."""

import json
import re
from collections.abc import Collection
from pathlib import Path

from cadastre_build import ROOT, command
from verification.proof import frama, plan

FOLDER = frama.WORK / "runtime_errors"
INCLUDES = f"-cpp-extra-args=-I'{ROOT}/include' -I'{ROOT}/src' -I'{ROOT}/bsp/leon3'"

Row = dict[str, str]


def _frama_c(source: Path, *arguments: str) -> str:
    # The port needs the GNU dialect, which Frama-C has only for x86.
    return frama.output_of(
        "frama-c", "-machdep", "gcc_x86_32", "-c11", INCLUDES, source, *arguments
    )


def _output(source: Path, suffix: str) -> Path:
    return FOLDER / "-".join(source.relative_to(ROOT).with_suffix(suffix).parts)


def _read(source: Path) -> tuple[list[str], str] | None:
    """A file's functions and its normal form, or None if Frama-C does not understand it."""
    metrics, code = _output(source, ".metrics.json"), _output(source, ".i")
    try:
        _frama_c(source, "-metrics", f"-metrics-output={metrics}", "-print", f"-ocode={code}")
    except command.Failure:
        return None
    defined = json.loads(metrics.read_text())["defined-functions"]
    return [name for entry in defined for name in entry], code.read_text()


def _defined_in(source: Path) -> list[str]:
    return re.findall(r"^\w[^(;\n]*\b(\w+)\([^;{]*\n{", source.read_text(), re.MULTILINE)


def _with_valid_parameters(source: Path, functions: list[str], text: str) -> Path:
    """The source, and contracts that say that each pointer parameter points to an object."""
    lines = [f'#include "{source}"']
    for function in functions:
        heading = re.search(rf"^\w[^;{{}}()]*\b{function}\(([^;{{}}()]*)\)\n{{", text, re.MULTILINE)
        if heading is None:
            continue
        clauses = [
            f"requires \\valid{'_read' if target.endswith('const') else ''}({name});"
            for target, name in re.findall(r"([\w *]+?) ?\*(\w+)(?:,|$)", heading[1])
            if target.strip() not in ("void", "void const")
        ]
        if clauses:
            lines.append(f"/*@ {' '.join(clauses)} */\n{heading[0].removesuffix('{').strip()};")
    wrapper = _output(source, ".c")
    wrapper.write_text("\n".join(lines) + "\n")
    return wrapper


def _coverage(proved: int, total: int) -> str:
    return "nothing to check" if total == 0 else "yes" if proved == total else "no"


def _analyse(source: Path, functions: list[str], text: str, cache: Path) -> list[Row]:
    report = _output(source, ".json")
    report.unlink(missing_ok=True)
    log = _frama_c(
        _with_valid_parameters(source, functions, text),
        *frama.wp_options("quick", cache, report),
        "-wp-no-callee-precond",
        "-wp-rte",
        f"-wp-fct={','.join(functions)}",
        "-wp-prop=rte",
    )
    report.with_suffix(".log").write_text(log)
    # The report is null when there was nothing to prove.
    found = (json.loads(report.read_text()) or {}).get("wp:functions", {})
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
            | {"covered": _coverage(*map(sum, zip(*counts.values(), strict=True)))}
        )
    return rows


def run(proved: Collection[str], cache: Path) -> list[Row]:
    """One row a function. A header's inline function stands under the first file that uses it."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    sources = sorted((ROOT / "src").rglob("*.c"))
    seen = set(proved)
    jobs, unread = [], []
    for source, found in zip(sources, plan.in_parallel(_read, sources), strict=True):
        own = _defined_in(source)
        if found is None:
            file = str(source.relative_to(ROOT))
            reason = "no: Frama-C cannot read the file"
            unread += [{"function": name, "file": file, "covered": reason} for name in own]
            continue
        functions, text = found
        # Outside the heap, a file's own function may share its name with a proved one.
        is_new = source.parent.name != "heap"
        new = [name for name in functions if name not in seen or (is_new and name in own)]
        seen.update(set(new) - set(own))
        if new:
            jobs.append((source, new, text))

    def analyse(job: tuple[Path, list[str], str]) -> list[Row]:
        source, functions, text = job
        inputs = f"{source.relative_to(ROOT)}{functions}{text}"
        rows: list[Row] = plan.remembered(cache, inputs, lambda: _analyse(*job, cache))
        return rows

    return [row for rows in plan.in_parallel(analyse, jobs) for row in rows] + unread
