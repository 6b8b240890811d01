import pytest

from cadastre_build import ROOT
from verification.system.support import execute

GOOD = {
    "APPLICATION_NEEDS_CLOCK_DRIVER": "",
    "MAXIMUM_TASKS": "1",
    "RTEMS_INIT_TASKS_TABLE": "",
    "INIT": "",
}
# Each changes the good configuration, None removes an option, and the first must be named.
MISTAKES = [
    {"APPLICATION_NEEDS_CLOCK_DRIVER": None},
    {"APPLICATION_NEEDS_CLOCK_DRIVER": "", "APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER": ""},
    {"APPLICATION_NEEDS_CONSOLE_DRIVER": "", "APPLICATION_NEEDS_SIMPLE_CONSOLE_DRIVER": ""},
    {"RTEMS_INIT_TASKS_TABLE": None},
    {"MAXIMUM_TASKS": None},
    {"MAXIMUM_TASKS": "65536"},
    {"MAXIMUM_REGIONS": "-1"},
    {"MAXIMUM_PARTITIONS": "rtems_resource_unlimited(0)"},
    *(
        {f"MAXIMUM_{name}": "-1"}
        for name in ("SEMAPHORES", "MESSAGE_QUEUES", "TIMERS", "PERIODS", "BARRIERS")
    ),
    {"TICKS_PER_TIMESLICE": "0"},
    # A warning, and so an error here.
    {"POSIX_INIT_THREAD_TABLE": ""},
    {"MICROSECONDS_PER_TICK": "0"},
    {"INIT_TASK_PRIORITY": "0"},
    {"INIT_TASK_PRIORITY": "256"},
    {"INIT_TASK_NAME": "0"},
    {"INIT_TASK_STACK_SIZE": "-1"},
    {"MINIMUM_TASK_STACK_SIZE": "0"},
    {"EXECUTIVE_RAM_SIZE": "-1"},
]


def compile_configuration(folder, changes, compiler=("gcc", "-std=c11")):
    options = {name: value for name, value in (GOOD | changes).items() if value is not None}
    lines = [f"#define CONFIGURE_{name} {value}\n" for name, value in options.items()]
    source = folder / "configuration.c"
    source.write_text("".join(lines) + "#include <rtems/confdefs.h>\n")
    return execute(*compiler, "-Iinclude", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", source)


@pytest.mark.parametrize("compiler", [("gcc", "-std=c11"), ("g++", "-xc++")], ids=["C", "C++"])
def test_good_configuration_compiles(tmp_path, compiler):
    done = compile_configuration(
        tmp_path, {"MAXIMUM_REGIONS": "rtems_resource_unlimited(4)"}, compiler
    )
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    "mistake", MISTAKES, ids=lambda one: ",".join(f"{k}={v}" for k, v in one.items())
)
def test_mistake_is_a_compile_error(tmp_path, mistake):
    done = compile_configuration(tmp_path, mistake)
    errors = [line for line in done.stderr.splitlines() if "error:" in line]
    assert done.returncode != 0
    assert any(f"CONFIGURE_{next(iter(mistake))}" in line for line in errors)


def _public_headers():
    paths = (path.relative_to(ROOT / "include") for path in (ROOT / "include").rglob("*.h"))
    return sorted(str(path) for path in paths if path.parent.name != "confdefs")


@pytest.mark.parametrize("compiler", [("gcc", "-std=c99"), ("g++", "-xc++")], ids=["C", "C++"])
def test_each_header_compiles_alone(tmp_path, compiler):
    sources = []
    for header in [*_public_headers(), "memory.h"]:
        sources.append(tmp_path / f"{header.replace('/', '_')}.c")
        use = "uint (*used)(uint) = rn_delete;" if header.endswith("memory.h") else ""
        sources[-1].write_text(f"#include <{header}>\n{use}\n")
    flags = ["-Iinclude", "-Iinclude/rteid", "-Wall", "-Wextra", "-Werror", "-fsyntax-only"]
    done = execute(*compiler, *flags, *sources)
    assert (done.returncode, done.stderr) == (0, "")
