"""Verdicts follow results, and text stays text in every export."""

import csv
import json
from xml.etree import ElementTree

import pytest

from cadastre_build.evidence import Evidence, Result
from spec.tools import exports, structure, transcript
from spec.tools.reqif import ReqIf
from spec.tools.trace import Trace

CASES = [f"sample/{item}@{bsp}" for item in ("get", "pointer-size") for bsp in ("leon3", "posix")]
GOALS = {"get_1": True, "get_2": True}


def trace_of(tree, **kinds):
    kinds.setdefault("validate", dict.fromkeys(CASES, True))
    runs = {
        kind: verdicts and Evidence(kind, "", [Result(*pair) for pair in verdicts.items()])
        for kind, verdicts in kinds.items()
    }
    return Trace(structure.Project.read(tree.root), runs, [])


@pytest.mark.parametrize(
    ("evidence", "goals", "verdict"),
    [
        ("{prove: get_*}", GOALS, "verified"),
        ("{prove: get_*}", GOALS | {"get_3": False}, "failed"),
        ("{prove: [get_*, put_*]}", GOALS, "missing"),
        ("{prove: get_*}", None, "missing"),
        ("{prove: get_*, unit: a}", GOALS, "missing"),
        ('{prove: "get[1]"}', {"get[1]": True}, "verified"),
        ("{validate: sample/get}", None, "verified"),
        ("{validate: sample/gone}", None, "missing"),
    ],
    ids=["glob", "failure", "no-match", "no-run", "two-kinds", "literal", "borrowed", "no-lender"],
)
def test_verdict(sample, evidence, goals, verdict):
    sample.add_requirement("sample/proved", evidence=evidence)
    trace = trace_of(sample, prove=goals)
    assert trace.entries["sample/proved"].verdict == verdict
    assert trace.passed == (verdict == "verified")
    assert trace.summary == f"3 requirements, {2 + trace.passed} verified"


def test_case_must_pass_on_each_of_its_bsps(sample):
    only_leon3 = dict.fromkeys(CASES[:-1], True)
    assert trace_of(sample, validate=only_leon3).entries["sample/pointer-size"].verdict == "missing"
    sample.edit("spec/sample.yaml", "    code:", "    bsp: leon3\n    code:")
    assert trace_of(sample, validate=only_leon3).passed


def test_table_needs_its_test_even_with_other_evidence(sample):
    sample.edit("spec/sample.yaml", "    given:", "    evidence: {prove: get_*}\n    given:")
    sample.write("validation/sample/get.c", None)
    assert trace_of(sample, prove=GOALS).entries["sample/get"].verdict == "missing"


def test_hang_is_put_down_to_the_running_combination(sample):
    cases = structure.Project.read(sample.root).suites[0].cases
    output = "@@ begin 1\n@@ end 1\n@@ begin 0\n@@ step 0\n@@ step 1\nlast words"
    verdicts = transcript.read(output, "timeout", cases)
    assert verdicts[1].passed
    assert verdicts[0].detail.startswith("given Known=Yes, Buffer=Null (spec/sample.yaml:")
    assert verdicts[0].detail.endswith("did not finish: timeout\n    last words")


def test_result_needs_a_requirement(sample):
    trace = trace_of(sample, unit={"Heap.Stray": True})
    assert not trace.passed
    assert [gap.cause for gap in trace.gaps] == [
        "test without a requirement: no item's evidence has unit: Heap.Stray"
    ]


@pytest.mark.parametrize("start", ["=", "+", "-", "@"])
def test_exports_keep_text(sample, start):
    text = f'{start}SUM(1;2) shall be <b> & "µ", ]]>\nor not.'
    sample.add_requirement("sample/odd", text=json.dumps(text), rationale='"bell \\a"')
    trace = trace_of(sample)

    exports.write_json(trace, "f", sample.root / "t.json")
    assert json.loads(sample.read("t.json"))["requirements"][-1]["text"] == text

    exports.write_csv(trace, sample.root / "t.csv")
    with (sample.root / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        row = list(csv.DictReader(file))[-1]
    assert (row["id"], row["text"], row["verdict"]) == ("sample/odd", f"'{text}", "missing")

    ReqIf(trace, "f").write(sample.root / "t.reqif")
    values = ElementTree.parse(sample.root / "t.reqif").iterfind(".//{*}ATTRIBUTE-VALUE-STRING")
    assert text in [value.get("THE-VALUE") for value in values]


def test_reqif_links_resolve(sample):
    ReqIf(trace_of(sample), "f").write(sample.root / "t.reqif")
    root = ElementTree.parse(sample.root / "t.reqif").getroot()
    identifiers = [node.get("IDENTIFIER") for node in root.iterfind(".//*[@IDENTIFIER]")]
    assert len(identifiers) == len(set(identifiers))
    assert {node.text for node in root.iter() if node.tag.endswith("-REF")} <= set(identifiers)
    assert len(root.findall(".//{*}SPEC-OBJECT")) == 4
    assert len(root.findall(".//{*}SPEC-RELATION")) == 1
