"""The loader accepts files as people save them, and names file, line and cause when it refuses."""

import codecs
import json

import jsonschema
import pytest

from spec.tools import loader, yamlfile
from spec.tools.problems import SpecError

FILE = "spec/sample.yaml"
LAST_ROW = "      - {then: {Status: RTEMS_SUCCESSFUL, Result: Set}}\n"
DEVIATION = """  - id: misra/11.10
    kind: deviation
    rule: 11.10
    category: advisory
    rationale: A reason.
    places: [{glob: src/**}, {file: src/a.c, function: f}]
"""


def problems(tree):
    with pytest.raises(SpecError) as caught:
        loader.load(tree.root)
    return str(caught.value)


SAVED_AS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "utf-16-le": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "no-break-space": lambda text: text.replace(" ", "\u00a0").encode(),
    "quoted": lambda text: text.replace("Null", '"Null"').replace("Yes", "'Yes'").encode(),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_saving_changes_nothing(sample, form):
    expected = loader.load(sample.root)
    sample.write(FILE, SAVED_AS[form](sample.read(FILE)))
    assert loader.load(sample.root) == expected


def test_legacy_code_page_is_named(sample):
    line = sample.line_of(FILE, "µ")
    sample.write(FILE, sample.read(FILE).encode("cp1252"))
    assert problems(sample) == f"{FILE}:{line}: byte 0xB5 is not UTF-8; save the file as UTF-8"


def test_yes_no_null_and_numbers_stay_text(sample):
    spec = loader.load(sample.root)
    table = spec.items["sample/get"]
    assert list(table.given["Known"]) == ["Yes", "No"]
    assert table.given["Buffer"]["Null"] == "NULL"
    assert table.rows[0].when == {"Known": ("No",), "Buffer": ("Null",)}
    assert list(spec.sections) == ["guide/1.1", "guide/1.10"]


# The old text, the new text, text on the line that must be blamed, and the cause.
FAULTS = {
    "gap": (LAST_ROW, "", "cases:", "sample/get misses 1 of 4 combinations: Known=Yes, Buffer=Va"),
    "dead-row": (
        LAST_ROW,
        LAST_ROW + "      - {then: {Result: Kept}}\n",
        "{Result: Kept}}",
        "dead",
    ),
    "state": ("{Known: No},", "{Known: Nope},", "Nope", "Known has no state Nope"),
    "condition": ("{Known: No},", "{Knwon: No},", "Knwon", "'given' has no condition Knwon"),
    "status": ("RTEMS_INVALID_ID}", "RTEMS_TIMEOUT}", "TIMEOUT", "Status has no state"),
    "unused-state": (", Result: Set}", "}", "outcomes:\n", "the state Result=Set is expected"),
    "untried-state": ("{Known: No, Buffer: Null}", "{Known: No}", "given:", "the state Known=No"),
    "duplicate-id": (
        "id: sample/pointer-size",
        "id: sample/get ",
        "get ",
        "duplicate id sample/get",
    ),
    "lookalike-id": ("id: sample/pointer-size", "id: Sample-get", "Sample-get", "duplicate id"),
    "duplicate-key": ("    time:", "    brief: Again.\n    time:", "Again", "the key brief is"),
    "section": (
        "source: guide/1.1\n    sig",
        "source: guide/9\n    sig",
        "guide/9",
        "dangling link",
    ),
    "excused": ("guide/1.1\n    sig", "guide/1.10\n    sig", "guide/1.10", "guide/1.10 is cited"),
    "interface": ("_get_buffer\n    code", "_got\n    code", "_got", "dangling link"),
    "no-shall": (
        "pointer shall take",
        "pointer takes",
        "pointer takes",
        "the text needs exactly one",
    ),
    "typo": ("    time:", "    return: x\n    time:", "return:", "unknown key 'return' (did you"),
    "no-ground": (
        "    rationale: It gives",
        "    #",
        "pointer-size",
        "this entry of 'items' needs",
    ),
    "comma": ("it names none}", "none, at all}", "at all", "'at all' has no value"),
    "colon": ("Constant.", "Bound: none", "Bound", "not valid YAML"),
    "tab": ("    time:", "\ttime:", "\ttime", "not valid YAML"),
    "control": ("Constant.", "\x07", "\x07", "remove the control character U+0007"),
    "version": ("format: 1", "format: 2", "format", "the file has format 2"),
    "parameters": ("{id: The partition., ", "{", "parameters", "'parameters' must describe"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_fault_is_located(sample, fault):
    old, new, blamed, cause = FAULTS[fault]
    sample.edit(FILE, old, new)
    text = sample.read(FILE)
    line = text.count("\n", 0, text.index(blamed)) + 1
    assert f"{FILE}:{line}: {cause}" in problems(sample)


@pytest.mark.parametrize("content", ["", "- a\n", "words\n", "a: &x [*x]\n", "? [a]\n: b\n"])
def test_other_yaml_is_refused(sample, content):
    sample.write("spec/other.yml", content)
    assert problems(sample).startswith("spec/other.yml:1: ")


def test_only_advisory_rules_are_waived_by_glob(sample):
    sample.write(FILE, sample.read(FILE) + DEVIATION)
    deviation = loader.load(sample.root).deviations["misra/11.10"]
    assert deviation.rule == "11.10"
    assert [(p.glob, p.file, p.functions) for p in deviation.places] == [
        ("src/**", "", ()),
        ("", "src/a.c", ("f",)),
    ]
    sample.edit(FILE, "advisory", "required")
    assert "only advisory rules take a glob" in problems(sample)


def test_difference_needs_a_rationale(sample):
    sample.edit(FILE, "    given:", "    differs: {RTEMS: It crashes.}\n    given:")
    assert "'rationale' is a dependency of 'differs'" in problems(sample)


@pytest.mark.parametrize("schema", ["items", "source", "suite"])
def test_schema_is_valid(schema):
    text = (yamlfile.SCHEMAS / f"{schema}.json").read_text()
    jsonschema.Draft202012Validator.check_schema(json.loads(text))
