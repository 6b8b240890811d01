"""The links between items, headers, code and tests."""

import pytest

from cadastre_build import ROOT
from spec.tools import headers, structure

FILE = "spec/sample.yaml"
TEST = "validation/sample/get.c"
HEADER = """
int public_function(void) __attribute__((pure));
#ifdef NEVER
static inline int hidden_by_if(int value) { return value; }
#endif
#define PUBLIC_MACRO(x) (x)
#define CONSTANT (1)
typedef void (*callback)(int);
void cad_private(void);
/* void in_a_comment(void); */
"""
MORE_INTERFACES = """  - {id: rtems_build_name, kind: interface, rationale: x, brief: x,
     contexts: [task], time: x,
     macro: "rtems_build_name(a, b, c, d)", parameters: {a: x, b: x, c: x, d: x}}
  - {id: names, kind: interface, rationale: x, brief: x, types: {rtems_name: x},
     constants: {RTEMS_GLOBAL: x, RTEMS_TIMEOUT: x}, options: {CONFIGURE_MAXIMUM_TASKS: x}}
"""


@pytest.fixture
def whole(sample):
    sample.write("src/a.c", "void rtems_partition_create(void)\n{\n}\n")
    return sample


def problems(tree):
    project = structure.Project.read(tree.root)
    return [str(p) for p in [*structure.check(project), *structure.untested(project)]]


def test_sample_is_sound(whole):
    assert problems(whole) == []


def test_public_calls_come_from_the_headers(whole):
    whole.write("include/new.h", HEADER)
    cause = "public function without a requirement: spec/ has no interface"
    assert sorted(problems(whole)) == [
        f"include/new.h:2: {cause} public_function",
        f"include/new.h:4: {cause} hidden_by_if",
        f"include/new.h:6: {cause} PUBLIC_MACRO",
    ]


FAULTS = {
    "missing-piece": (TEST, "GIVEN(Buffer, Null)", "void f()", "lacks GIVEN(Buffer, Null)"),
    "surplus-piece": (TEST, "SETUP()", "THEN(Result, Lost)", "no state for THEN(Result, Lost)"),
    "repeated-piece": (TEST, "SETUP()", "WHEN()", "WHEN() is already at"),
    "orphan-test": (TEST, '"sample/get"', '"sample/got"', "test without a requirement"),
    "wrong-macro": (TEST, "TABLE(", "CASE(", 'write TABLE("sample/get")'),
    "second-test": (TEST, "SETUP()", 'CASE("sample/pointer-size")', "already has a test"),
    "dangling-code": ("src/a.c", "_create", "_creat", "there is no code rtems_partition_create"),
    "only-declared": ("src/a.c", "\n{\n}", ";", "there is no code rtems_partition_create"),
    "uncovered": (
        "spec/sources/guide.yaml",
        "sections:",
        "sections:\n  2: New",
        "uncovered section",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_fault_is_found(whole, fault):
    file, old, new, cause = FAULTS[fault]
    whole.edit(file, old, new)
    assert cause in "\n".join(problems(whole))


def test_suites_may_be_nested(whole):
    whole.write("validation/a/b/get.c", 'CASE("gone")')
    (problem,) = problems(whole)
    assert problem.startswith("validation/a/b/get.c:1: test without a requirement")


def test_interface_needs_a_requirement(whole):
    whole.write(FILE, whole.read(FILE) + MORE_INTERFACES)
    (problem,) = problems(whole)
    assert "public function without a requirement: none has rtems_build_name" in problem


def test_waivers_must_point_at_code(whole):
    waivers = """  - {id: a, kind: exclusion, rationale: x, file: src/a.c, line: "{"}
  - {id: b, kind: deviation, rationale: x, rule: 1.1, category: required,
     places: [{file: src/a.c, function: rtems_partition_create}]}
"""
    whole.write(FILE, whole.read(FILE) + waivers)
    assert problems(whole) == []
    whole.write("src/b.c", whole.read("src/a.c"))
    whole.write("src/a.c", "\n")
    assert [problem.partition("link: ")[2] for problem in problems(whole)] == [
        "there is no code src/a.c:rtems_partition_create",
        "src/a.c has no line '{'",
    ]


# The old text, the new text, the key that must be blamed, and part of the cause.
MISMATCHES = {
    "parameter": ("void **buffer)", "void *buffer)", "signature", "conflicting types"),
    "result": ("signature: rtems_status_code", "signature: long", "signature", "conflicting types"),
    "function": ("rtems_partition_get_buffer", "rtems_partition_take", "signature", "undeclared"),
    "status": ("RTEMS_INVALID_ID", "RTEMS_WRONG_ID", "statuses", "RTEMS_WRONG_ID"),
    "arity": (
        ', d)", parameters: {a: x, b: x, c: x, d',
        ')", parameters: {a: x, b: x, c',
        "macro",
        "4",
    ),
    "macro": ("rtems_build_name", "rtems_make_name", "macro", "there is no macro rtems_make_name"),
    "constant": ("RTEMS_GLOBAL", "RTEMS_WORLDWIDE", "constants", "RTEMS_WORLDWIDE"),
    "type": ("{rtems_name:", "{rtems_title:", "types", "rtems_title"),
    "option": ("MAXIMUM_TASKS", "MOST_TASKS", "options", "no public header reads"),
}


@pytest.mark.parametrize("mismatch", MISMATCHES)
def test_compiler_checks_interfaces(sample, mismatch):
    def check():
        spec = structure.loader.load(sample.root)
        return list(headers.check(ROOT, spec, {"posix": ["gcc", f"-I{ROOT / 'include'}"]}))

    sample.write(FILE, sample.read(FILE) + MORE_INTERFACES)
    assert check() == []
    old, new, key, cause = MISMATCHES[mismatch]
    sample.edit(FILE, old, new)
    problem = check()[0]
    assert cause in problem.cause
    assert str(problem.location) == f"{FILE}:{sample.line_of(FILE, f'{key}:')}"
