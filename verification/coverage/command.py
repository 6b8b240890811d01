"""`./waf coverage`: runs the tests that work on Linux, and measures src/ with gcovr."""

import json
import subprocess
from collections.abc import Iterator

from cadastre_build import BUILD, ROOT, command, evidence
from spec.tools.commands import reporting_problems

VARIANT = "posix-coverage"
OUTPUT = BUILD / "coverage"


def _run_tests() -> Iterator[evidence.Result]:
    from spec.tools.validate import run_suites
    from validation.suites.nodes.command import run as run_nodes
    from validation.suites.processes.command import LONG_CASES, run_cases
    from verification.system import shortages
    from verification.unit.command import run as run_unit_tests

    yield from run_suites(VARIANT)
    yield from run_cases(VARIANT, skip=LONG_CASES)
    yield from run_nodes(VARIANT)
    yield from run_unit_tests(VARIANT)
    yield from shortages.run(VARIANT)


def _forget_earlier_runs() -> None:
    objects = BUILD / VARIANT
    for counts in objects.rglob("*.gcda"):
        counts.unlink()
    # A source that has been deleted leaves NAME.c.0.gcno behind.
    for notes in objects.rglob("*.c.0.gcno"):
        if not (ROOT / str(notes.relative_to(objects)).removesuffix(".0.gcno")).exists():
            notes.unlink()


def _measure() -> None:
    OUTPUT.mkdir(exist_ok=True)
    objects = BUILD / VARIANT
    options = ["--root", str(ROOT), "--filter", f"{ROOT / 'src'}/", "--no-markers", "--merge-lines"]
    outputs = ["--json", str(OUTPUT / "lines.json"), "--html-details", str(OUTPUT / "index.html")]
    # The BSP's objects too, since they hold copies of the inline functions of src/.
    folders = [str(objects / "src"), str(objects / "bsp")]
    done = subprocess.run(
        ["gcovr", *options, *outputs, "--gcov-object-directory", str(objects), *folders],
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        raise command.Failure(f"gcovr failed:\n{done.stderr}")


@command.define("coverage", "measures which lines and branches of src/ the tests take")
@reporting_problems()
def coverage(_options: command.Options) -> None:
    from spec.tools import loader
    from verification.coverage import verdict

    exclusions = list(loader.load(ROOT).exclusions.values())
    _forget_earlier_runs()
    failed_tests = [result for result in _run_tests() if not result.passed]
    _measure()
    lines = list(verdict.read_lines(ROOT, json.loads((OUTPUT / "lines.json").read_text())))
    print(f"The annotated sources are in {OUTPUT.relative_to(ROOT)}/index.html")
    evidence.record(
        "coverage",
        [*failed_tests, *verdict.judge(lines, exclusions)],
        f"coverage: {verdict.figures(lines)}, {len(exclusions)} exclusions",
    )
