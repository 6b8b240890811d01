"""Nodes from outside: through `./waf run`, and through the installed kit."""

import io
import os
import select
import signal
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

from bsp import runner
from cadastre_build import ROOT
from verification.system.support import BSPS, PATIENCE, execute, succeed

HERE = Path(__file__).parent
WAF = ROOT / "waf"
RECIPE = (
    "$({pkg_config} --variable=cc) {source} {flags} $({pkg_config} --cflags --libs) -o {program}"
)
FOR_EVER = "-DFOR_EVER -DCONFIGURE_MP_TIMEOUT_MILLISECONDS=1000"


class Kit:
    def __init__(self, folder):
        succeed(WAF, "install", f"--destdir={folder}")
        self.runner = next(folder.rglob("cadastre-run"))
        self.prefix = self.runner.parent.parent
        self.built = {}

    def build(self, bsp, flags, source="pair.c"):
        if (bsp, flags, source) not in self.built:
            program = self.prefix / f"program{len(self.built)}"
            description = self.prefix / "lib" / "pkgconfig" / f"cadastre-{bsp}.pc"
            pkg_config = f"pkg-config --define-variable=prefix={self.prefix} {description}"
            words = {"pkg_config": pkg_config, "source": HERE / source, "program": program}
            succeed("sh", "-c", RECIPE.format(flags=flags, **words))
            self.built[bsp, flags, source] = program
        return self.built[bsp, flags, source]

    def pair(self, bsp, flags=""):
        return [
            self.build(bsp, f"{flags} $({self.runner} --node-flags {bsp} {node})")
            for node in (1, 2)
        ]


@pytest.fixture(scope="module")
def kit(tmp_path_factory):
    return Kit(tmp_path_factory.mktemp("kit"))


@contextmanager
def running_pair(kit, bsp):
    """Gives the runner once node 2 is at work, and a handle on each node's process."""
    command = [kit.runner, f"--timeout={PATIENCE}", *kit.pair(bsp, FOR_EVER)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    # A shell's background job ignores SIGINT, and would pass that on to the runner.
    command = ["env", "--default-signal=INT", *command]
    with subprocess.Popen(command, text=True, **pipes) as run:
        try:
            assert any(line.startswith("[node 2] use: RTEMS_SUCCESSFUL") for line in run.stdout)
            children = Path(f"/proc/{run.pid}/task/{run.pid}/children").read_text().split()
            assert len(children) == 2
            yield run, [os.pidfd_open(int(child)) for child in children]
        finally:
            run.kill()


@pytest.mark.parametrize("bsp", BSPS)
def test_example_labels_every_line(bsp):
    done = execute(WAF, "run", "--nodes=3", f"--bsp={bsp}")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "warning" not in done.stderr
    readings = [
        f"[node 1] reading {reading} of node {node}: {1000 * node + reading} mV"
        for reading in (1, 2, 3)
        for node in (2, 3)
    ]
    assert sorted(done.stdout.splitlines(), key=lambda line: line[:8]) == [
        *readings,
        "[node 1] every frame is back",
        "[node 2] found the pool on node 1",
        "[node 3] found the pool on node 1",
    ]


@pytest.mark.parametrize("bsp", BSPS)
def test_kit_runs_nodes_in_any_order(kit, bsp):
    assert sorted(succeed(kit.runner, *reversed(kit.pair(bsp))).splitlines()) == [
        "[node 1] create: RTEMS_SUCCESSFUL",
        "[node 2] use: RTEMS_SUCCESSFUL, ticks: 0",
    ]


@pytest.mark.parametrize("bsp", BSPS)
def test_killed_owner_gives_a_timeout_and_fails_the_run(kit, bsp):
    with running_pair(kit, bsp) as (run, processes):
        signal.pidfd_send_signal(processes[0], signal.SIGKILL)
        assert "[node 2] last use: RTEMS_TIMEOUT\n" in run.stdout.read()
        assert run.stderr.read().endswith("the run failed: node 1: killed by SIGKILL\n")
        assert run.wait() == 1


@pytest.mark.parametrize("bsp", BSPS)
def test_failure_of_one_node_stops_the_others(kit, bsp):
    console = io.BytesIO()
    settings = runner.Settings(timeout=PATIENCE, grace=0.1)
    failure = runner.run_nodes(kit.pair(bsp, "-DFAIL"), console, settings)
    assert failure == "node 2: exit code 7; node 1: stopped 0.1 s after node 2 failed"
    assert b"[node 2] last words\n" in console.getvalue()


def test_failure_by_timeout_names_the_nodes(kit):
    done = execute(kit.runner, "--timeout=0.2", *kit.pair("posix", "-DFOR_EVER"))
    assert done.returncode == 1
    assert "node 1: timeout: still running after 0.2 s; node 2: timeout" in done.stderr


@pytest.mark.parametrize("bsp", BSPS)
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL], ids=lambda each: each.name)
def test_nothing_is_left_behind(kit, bsp, ending):
    with running_pair(kit, bsp) as (run, processes):
        files = [os.readlink(link) for link in Path(f"/proc/{run.pid}/fd").iterdir()]
        assert "/memfd:cadastre-nodes (deleted)" in files
        run.send_signal(ending)
        for process in processes:
            assert select.select([process], [], [], PATIENCE)[0]


def test_refusal_of_programs_that_are_no_system(kit, tmp_path):
    first, second = kit.pair("leon3")
    damaged = tmp_path / "damaged"
    damaged.write_bytes(first.read_bytes()[:100])
    refusals = {
        "CONFIGURE_MP_MAXIMUM_NODES 2, but the number of programs is 1": [first],
        "CONFIGURE_MP_MAXIMUM_NODES 2, but the number of programs is 3": [first, second, second],
        "both have CONFIGURE_MP_NODE_NUMBER 1": [first, first],
        "lacks CONFIGURE_MP_APPLICATION": [first, kit.build("leon3", "", "alone.c")],
        "--node-flags leon3 2": [first, kit.build("leon3", "-DNODE_NUMBER=2")],
        "is for posix, but": [first, kit.pair("posix")[1]],
        "is a damaged ELF file": [first, damaged],
        "--icount does not work with nodes": [first, second, "--icount=5"],
        "--gdb works with nodes on leon3 only": [*kit.pair("posix"), "--gdb"],
        "the node must be 1 to 16": ["--node-flags", "leon3", "17"],
        "the BSP must be leon3 or posix": ["--node-flags", "arm", "1"],
    }
    for message, arguments in refusals.items():
        done = execute(kit.runner, *arguments)
        assert (done.returncode != 0, done.stdout) == (True, "")
        assert message in done.stderr


def test_refusal_to_run_a_node_directly(kit):
    done = execute(kit.pair("posix")[0])
    assert done.returncode == 1
    assert "a node must be started with the others, by cadastre-run" in done.stdout
