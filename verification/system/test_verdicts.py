"""The MISRA and coverage commands must be able to fail."""

import pytest

from spec.tools import loader
from verification.coverage import verdict as coverage
from verification.misra import findings
from verification.misra import verdict as misra

CODE = """\
#include <stdint.h>
uintptr_t number(const void *address);
uintptr_t number(const void *address)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    return (uintptr_t)address;
}
"""
DEVIATION = "kind: deviation, rule: {}, category: {}, places: [{{file: src/a.c, function: number}}]"
CAST = DEVIATION.format("11.6", "required")
EXCLUSION = "kind: exclusion, file: src/a.c, line: 'if (a) {'"


def load(root, items):
    lines = [f"  - {{id: item/{n}, rationale: A test., {item}}}\n" for n, item in enumerate(items)]
    (root / "spec").mkdir()
    if items:
        (root / "spec" / "a.yaml").write_text("format: 1\ntitle: A\nitems:\n" + "".join(lines))
    return loader.load(root)


def failures(results):
    return "\n".join(result.detail for result in results if not result.passed)


def misra_failures(root, code, items):
    source = root / "src" / "a.c"
    source.parent.mkdir()
    source.write_text(code)
    found = findings.analyse(root, ["src"], [source], [])
    deviations = list(load(root, items).deviations.values())
    return failures(misra.judge(found, deviations, set(findings.waivers(root, ["src"]))))


def test_misra_accepts_a_waived_line(tmp_path):
    assert misra_failures(tmp_path, CODE, [CAST]) == ""


@pytest.mark.parametrize(
    ("old", "new", "items", "message"),
    [
        ("", "", [], "src/a.c:6: required rule 11.6 in number: no deviation"),
        ("cppcheck-suppress", "", [CAST], "the line needs /* cppcheck-suppress misra-c2012-11.6"),
        ("(uintptr_t)address", "(address != NULL)", [CAST], "unused deviation"),
        ("(uintptr_t)address", "(address != NULL)", [], "unused waiver"),
        ("", "", [DEVIATION.format("11.6", "advisory")], "rule 11.6 is required"),
        (
            "return (uintptr_t)address;",
            "uintptr_t unset; return unset;",
            [DEVIATION.format("9.1", "required")],
            "mandatory rule 9.1 (uninitvar) in number: this rule permits no deviation",
        ),
    ],
    ids=["undeclared", "unwaived", "unused-deviation", "unused-waiver", "category", "mandatory"],
)
def test_misra_rejects(tmp_path, old, new, items, message):
    assert message in misra_failures(tmp_path, CODE.replace(old, new), items)


def test_misra_rejects_code_that_cannot_be_analysed(tmp_path):
    with pytest.raises(findings.AnalysisError):
        misra_failures(tmp_path, "void broken(void) { if (", [])


@pytest.mark.parametrize(
    ("is_taken", "branches_taken", "items", "message"),
    [
        (True, 2, [], ""),
        (True, 1, [EXCLUSION], ""),
        (True, 1, [], "src/a.c:7: 1 of 2 branches taken"),
        (False, 0, [], "src/a.c:7: not run"),
        (True, 2, [EXCLUSION], "unused exclusion"),
    ],
    ids=["covered", "excluded", "branch", "line", "unused-exclusion"],
)
def test_coverage_verdict(tmp_path, is_taken, branches_taken, items, message):
    line = coverage.Line("src/a.c", 7, "if (a) {", is_taken, 2, branches_taken)
    found = failures(coverage.judge([line], list(load(tmp_path, items).exclusions.values())))
    assert message in found
    assert bool(found) == bool(message)
