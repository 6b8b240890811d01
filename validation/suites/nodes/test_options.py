import pytest

from verification.system.test_configuration import compile_configuration

GOOD = {"MP_APPLICATION": ""}
NODE_2_OF_3 = ("gcc", "-std=c11", "-DNODE_NUMBER=2", "-DCADASTRE_NODES=3")
# Each changes the good configuration, and its first option must be named.
MISTAKES = [
    {"MP_NODE_NUMBER": "0"},
    {"MP_NODE_NUMBER": "4"},
    {"MP_MAXIMUM_NODES": "17"},
    {"MP_MAXIMUM_GLOBAL_OBJECTS": "-1"},
    {"MP_MAXIMUM_GLOBAL_OBJECTS": "rtems_resource_unlimited(4)"},
    {"MP_MAXIMUM_PROXIES": "-1"},
    {"MP_TIMEOUT_MILLISECONDS": "0"},
    {"MP_TIMEOUT_MILLISECONDS": "3600001"},
    {"MP_TIMEOUT_MILLISECONDS": "39", "MP_POLL_MICROSECONDS": "10000"},
    {"MP_POLL_MICROSECONDS": "49"},
    {"MP_POLL_MICROSECONDS": "10001"},
    {"MP_MPCI_TABLE_POINTER": "&table"},
]


def errors(folder, changes, compiler=NODE_2_OF_3):
    done = compile_configuration(folder, GOOD | changes, compiler)
    assert done.returncode != 0
    return "\n".join(line for line in done.stderr.splitlines() if "error:" in line)


@pytest.mark.parametrize("compiler", [("gcc", "-std=c11"), ("g++", "-xc++")], ids=["C", "C++"])
@pytest.mark.parametrize("tick", ["100U", "10000"])
def test_defaults_compile(tmp_path, compiler, tick):
    options = GOOD | {"MICROSECONDS_PER_TICK": tick}
    done = compile_configuration(tmp_path, options, (*compiler, "-DNODE_NUMBER=2"))
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    "mistake", MISTAKES, ids=lambda one: ",".join(f"{k}={v}" for k, v in one.items())
)
def test_mistake_is_a_compile_error(tmp_path, mistake):
    assert f"CONFIGURE_{next(iter(mistake))}" in errors(tmp_path, mistake)


def test_mistake_in_the_number_of_nodes(tmp_path):
    assert "must equal the number in --nodes" in errors(tmp_path, {"MP_MAXIMUM_NODES": "2"})


def test_mistake_of_building_one_image(tmp_path):
    assert "use ./waf run --nodes=N" in errors(tmp_path, {}, ("gcc", "-std=c11"))
