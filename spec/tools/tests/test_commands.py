"""The waf commands, on a copy of the project in which the kernel, YAML and tests are changed."""

import json
import re
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

FILE = "spec/sample.yaml"
HOSTILE = "<script>x</script> *a* |b| c_ [1]_ :ref:d \\ &amp; {{ e }} shall stay"


def junit(tree):
    cases = ElementTree.parse(tree.root / "build/validation/junit.xml").iter("testcase")
    return {case.get("name"): (case[0].tag, case[0].text) for case in cases}


def page(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def test_fresh_trace_gathers_its_evidence(project):
    assert project.first_trace.endswith("\n2 requirements, 2 verified\n")
    results = json.loads(project.first_report)["runs"]["validate"]["results"]
    assert {result["name"]: result["detail"] for result in results} == {
        "sample/get@leon3": "3 combinations, 8 checks",
        "sample/get@posix": "3 combinations, 8 checks",
        "sample/pointer-size@leon3": "1 check\npointer: 4 bytes",
        "sample/pointer-size@posix": "1 check\npointer: 8 bytes",
    }


def test_deleted_test_fails_trace(project):
    project.write("validation/sample/get.c", None)
    output = project.waf("trace", status=1)
    line = project.line_of(FILE, "id: sample/get")
    assert f"{FILE}:{line}: sample/get is not verified: it has no test" in output
    assert output.endswith("\n2 requirements, 1 verified\n")


def test_new_requirement_without_a_test_fails_trace(project):
    project.add_requirement("sample/new")
    output = project.waf("trace", status=1)
    assert (
        "sample/new is not verified: it has no test; `./waf skeleton --item=sample/new`" in output
    )
    assert output.endswith("\n3 requirements, 2 verified\n")


def test_changed_status_in_yaml_fails_validate(project):
    project.edit(FILE, "Status: RTEMS_INVALID_ID", "Status: RTEMS_INVALID_ADDRESS")
    output = project.waf("validate", "--item=sample/get", "--bsp=leon3", status=1)
    row = f"{FILE}:{project.line_of(FILE, '{Known: No}')}"
    assert (
        f"FAILED sample/get@leon3: given Known=No, Buffer=Valid ({row}): "
        "Status: expected RTEMS_INVALID_ADDRESS, actual RTEMS_INVALID_ID\n"
    ) in output
    assert list(junit(project)) == ["sample/get"]
    assert project.read("build/results/validate.json") == project.first_results


def test_changed_status_in_the_kernel_fails_trace(project):
    project.edit("src/api/rtems/partition.c", "RTEMS_INVALID_ADDRESS", "RTEMS_INVALID_ID")
    output = project.waf("trace", "--no-run", status=1)
    assert "`./waf validate` has not run on the current sources" in output
    assert output.endswith("\n2 requirements, 0 verified\n")

    output = project.waf("trace", status=1)
    for bsp in ("leon3", "posix"):
        assert f"FAILED sample/get@{bsp}: given Known=Yes, Buffer=Null" in output
    assert "Status: expected RTEMS_INVALID_ADDRESS, actual RTEMS_INVALID_ID" in output
    assert output.endswith("\n2 requirements, 1 verified\n")


# Each body, and what its verdict must say. None marks a pass.
BODIES = {
    "crash": ("__builtin_trap();", "did not finish: "),
    "after-crash": ("CHECK(true);", None),
    "exit": ("CHECK(true); rtems_shutdown_executive(0);", "did not finish: the program exited"),
    "empty": ("", "the case checks nothing"),
    "equal": ("CHECK_EQUAL(-1, 1LL << 40);", "-1: expected 1099511627776, actual -1"),
    "most": ("CHECK_AT_MOST(3, 2);", "expected at most 2, actual 3"),
    "least": ("CHECK_AT_LEAST(2, 3);", "expected at least 3, actual 2"),
    "pointer": ("CHECK_POINTER((void *)16, NULL);", "expected NULL, actual 0x10"),
    "text": ('CHECK_TEXT("ab", "a");', 'expected "a", actual "ab"'),
    "ok": ("CHECK_OK(RTEMS_TIMEOUT);", "expected RTEMS_SUCCESSFUL, actual RTEMS_TIMEOUT"),
    "require": ("REQUIRE(1 > 2); __builtin_trap();", r"\Avalidation/faults/a.c:\d+: 1 > 2: .*\Z"),
    "output": ('EXPECT_OUTPUT("hello"); printk("hello\\n");', None),
    "silent": ('EXPECT_OUTPUT("hello"); printk("\\1\\n");', "console: expected 'hello'"),
    "fatal": ('EXPECT_FATAL("exit code 7"); rtems_shutdown_executive(7);', None),
    "other-fatal": ('EXPECT_FATAL("code 7"); rtems_shutdown_executive(8);', "expected 'code 7'"),
    "survives": ('EXPECT_FATAL("code 7");', "but it went on"),
    "last": ("CHECK(true);", None),
}


def add_suite(tree, name, bodies):
    text = '#include <rtems.h>\n#include <rtems/bspIo.h>\n#include "harness/validation.h"\n'
    for item, body in bodies.items():
        tree.add_requirement(item)
        text += f'CASE("{item}")\n{{\n{body}\n}}\n'
    tree.write(f"validation/{name}/a.c", text)
    tree.write(f"validation/{name}/config.c", tree.read("validation/sample/config.c"))


@pytest.mark.parametrize("bsp", ["leon3", "posix"])
def test_each_failure_is_put_down_to_its_case(project, bsp):
    add_suite(project, "faults", {name: body for name, (body, _) in BODIES.items()})
    project.waf("validate", "--suite=faults", f"--bsp={bsp}", status=1)
    verdicts = junit(project)
    for name, (_, message) in BODIES.items():
        tag, text = verdicts[name]
        assert tag == ("failure" if message else "system-out"), (name, text)
        assert re.search(message or "", text), (name, text)


def test_hang_fails(project):
    add_suite(project, "hang", {"hang": "for (;;) { rtems_task_suspend(RTEMS_SELF); }"})
    project.write("validation/hang/suite.yaml", "format: 1\ntimeout: 1\n")
    output = project.waf("validate", "--item=hang", "--bsp=posix", status=1)
    assert re.search("FAILED hang@posix: .*timeout", output)


def test_broken_suite_fails_alone(project):
    add_suite(project, "broken", {"broken": "not C"})
    project.edit("validation/sample/get.c", "CHECK(variable != NULL);", "")
    output = project.waf("validate", "--bsp=leon3", status=1)
    assert "FAILED broken@leon3: the suite validation/broken does not build" in output
    assert "Result=Set: its THEN checks nothing" in output
    assert output.endswith("validate: 1 passed, 2 failed\n")


def test_missing_piece_fails_the_build(project):
    project.edit("validation/sample/get.c", "THEN(Result, Set)", "void f(void)")
    assert "sample/get lacks THEN(Result, Set)" in project.waf("validate", status=1)


def test_skeleton_fails_until_filled_in_and_overwrites_nothing(project):
    for name in ("sample/get.c", "new/get.c", "new/config.c"):
        project.write(f"validation/{name}", None)
    assert "wrote validation/suites/new/get.c" in project.waf(
        "skeleton", "--item=sample/get", "--suite=new"
    )
    output = project.waf("validate", "--item=sample/get", "--bsp=leon3", status=1)
    assert "not written yet" in output

    for work in (project.read("validation/suites/new/get.c") + "/* work */\n", "/* work */\n"):
        project.write("validation/suites/new/get.c", work)
        output = project.waf("skeleton", "--item=sample/get", "--suite=new", status=1)
        assert "nothing was written" in output
        assert project.read("validation/suites/new/get.c") == work


def test_manual_keeps_text_and_its_links_resolve(project):
    text = json.dumps(HOSTILE)
    project.add_requirement("sample/odd", text=text, rationale=text, differs=f"{{RTEMS: {text}}}")
    project.edit(FILE, "Constant.", text)
    project.waf("doc")
    manual = project.root / "build" / "doc"
    for name in ("index.html", "api/sample.html", "report/chapter-sample.html"):
        article = page(manual / name).article
        assert HOSTILE in article.get_text()
        assert article.script is None
    assert "A pointer shall take at most 8 bytes." in page(manual / "api/sample.html").get_text()
    assert "3 requirements, 0 verified" in page(manual / "report/index.html").get_text()

    starts = [*manual.glob("[ar]*/*.html"), manual / "source/validation/sample/get.c.html"]
    links = {
        ((path.parent / target).resolve(), unquote(anchor))
        for path in starts
        for link in re.findall(r'href="([^":]*)"', path.read_text(encoding="utf-8"))
        for target, _, anchor in [link.partition("#")]
        if target
    }
    assert (manual / "report/chapter-sample.html", "item-sample-get") in links
    for target, anchor in links:
        path = target.with_name(target.name.partition("?")[0])
        assert not anchor or f'id="{anchor}"' in path.read_text(encoding="utf-8"), (path, anchor)
        assert path.exists()


def test_wrong_signature_and_warning_fail_doc(project):
    project.edit(FILE, "void **buffer)", "void *buffer)")
    project.write("doc/index.rst", project.read("doc/index.rst") + "\nSee :c:func:`gone`.\n")
    output = project.waf("doc", status=1)
    assert f"{FILE}:{project.line_of(FILE, 'signature')}: disagrees with <rtems.h>" in output
    assert "reference target not found: gone" in output
