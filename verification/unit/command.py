"""`./waf unit`: the GoogleTest programs, each test in a process of its own."""

import fnmatch
import json
import os
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from cadastre_build import ROOT, command, evidence, programs
from verification.model import sources

FOLDER = ROOT / "verification" / "unit"
TIMEOUT = 900
# The rest of a test's entry in GoogleTest's report are the figures that it recorded.
STANDARD_KEYS = {"name", "file", "line", "status", "result", "timestamp", "time", "classname"}

command.option("--test", help="unit: only the tests that match this glob")


def _build(variant: str) -> Path:
    program = programs.Program(
        name="unit",
        variant=variant,
        sources=[*sorted([*FOLDER.glob("*.c"), *FOLDER.glob("*.cc")]), *sources.SOURCES],
        includes=sources.INCLUDES,
        flags=["-Werror", "-O1", "-g1"],
        libraries=["gtest"],
    )
    return programs.build([program])[0]


def _names(program: Path) -> list[str]:
    listing = subprocess.run(
        [program, "--gtest_list_tests"], capture_output=True, text=True, check=True
    )
    names, suite = [], ""
    for line in listing.stdout.splitlines():
        if line.startswith(" "):
            names.append(suite + line.strip())
        else:
            suite = line.strip()
    return names


def _run_test(program: Path, name: str, seed: int) -> evidence.Result:
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        try:
            done = subprocess.run(
                [program, f"--gtest_filter={name}", f"--gtest_output=json:{report}"],
                env={**os.environ, "CADASTRE_SEED": str(seed)},
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                errors="replace",
                timeout=TIMEOUT,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return evidence.Result(name, False, f"seed {seed}: still running after {TIMEOUT} s")
        if done.returncode != 0 or not report.exists():
            return evidence.Result(name, False, f"seed {seed}:\n{done.stdout.strip()}")
        entry = json.loads(report.read_text())["testsuites"][0]["testsuite"][0]
    figures = [f"{key} {value}" for key, value in entry.items() if key not in STANDARD_KEYS]
    return evidence.Result(name, entry["result"] == "COMPLETED", ", ".join(figures))


def run(
    variant: str, pattern: str = "*", seed: int = sources.DEFAULT_SEED
) -> list[evidence.Result]:
    program = _build(variant)

    def run_and_tell(name: str) -> evidence.Result:
        result = _run_test(program, name, seed)
        line = f"ok     {name}  {result.detail}" if result.passed else f"FAILED {name}"
        print(f"{line.rstrip()}\n", end="", flush=True)
        return result

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(run_and_tell, fnmatch.filter(_names(program), pattern)))


@command.define("unit", "compares the heap with its model on the host, under ASan and UBSan")
def unit(options: command.Options) -> None:
    results = run("posix-sanitize", options.test or "*", options.seed)
    if not results:
        raise command.Failure(f"no test matches {options.test}")
    if not options.test:
        evidence.record("unit", results)
    # A part of the run must not pass for the whole, so it leaves no evidence.
    elif failures := [result.detail for result in results if not result.passed]:
        raise SystemExit("\n".join(failures))
