"""Runs pytest and records its outcome as evidence."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from cadastre_build import ROOT, evidence


def _result(case: ElementTree.Element) -> evidence.Result:
    module = case.get("classname", "").rpartition(".")[2]
    # A skipped test shows nothing, so it cannot count as passed.
    faults = [child for child in case if child.tag in ("failure", "error", "skipped")]
    figures = [f"{p.get('name')}: {p.get('value')}" for p in case.iter("property")]
    detail = "\n".join([f"{fault.tag}: {fault.get('message')}" for fault in faults] + figures)
    return evidence.Result(f"{module}::{case.get('name')}", not faults, detail)


def run(*paths: Path) -> list[evidence.Result]:
    """Results are named like test_file::test_name[parameter]. record_property adds figures."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "junit.xml"
        options = ["-q", "--tb=short", "-pno:cacheprovider", "-ojunit_family=xunit1"]
        status = subprocess.run(
            [sys.executable, "-m", "pytest", *options, f"--junitxml={report}", *paths],
            cwd=ROOT,
            env=os.environ | {"PYTHONPATH": f"{ROOT}{os.pathsep}{ROOT / '.tools'}"},
            check=False,
        ).returncode
        cases = ElementTree.parse(report).iter("testcase") if report.exists() else ()
        results = list(map(_result, cases))
    if status != 0 and all(result.passed for result in results):
        results.append(evidence.Result("pytest", False, f"pytest ended with status {status}"))
    return results


def record(kind: str, *paths: Path) -> None:
    evidence.record(kind, run(*paths))
