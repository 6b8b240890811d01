"""`./waf nodes`: global partitions between kernels, on both BSPs."""

import contextlib
import io
import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from bsp import runner
from cadastre_build import command, evidence, nodes, programs, pytests
from cadastre_build.variants import VARIANTS

FOLDER = Path(__file__).parent
# Only a hang takes this long.
PATIENCE = 600
CAST = 3
SCENE = re.compile(r'^    \{"([a-z-]+)", \w+\},$', re.MULTILINE)
# The program's scenes, and the options that it adds to those of cast.c.
PLAYS = {
    "table": (),
    "calls": (),
    "races": (),
    "deaths": ("CONFIGURE_MP_TIMEOUT_MILLISECONDS=1000U",),
}


@dataclass(frozen=True)
class Sketch:
    """A short run that is judged by what it prints, and by the start of its failure."""

    name: str
    defines: Sequence[str]
    lines: Sequence[str] = ()
    failure: str | None = None
    nodes: int | None = 2
    source: str = "pair.c"


CREATED = "[node 1] create: RTEMS_SUCCESSFUL"
SKETCHES = (
    Sketch("no-clock", [], [CREATED, "[node 2] use: RTEMS_SUCCESSFUL, ticks: 0"]),
    Sketch("quit-before-joining", ["QUIT_EARLY"], ["[node 2] create: RTEMS_SUCCESSFUL"]),
    Sketch(
        "no-global-objects",
        ["CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS=0"],
        ["[node 1] create: RTEMS_TOO_MANY"],
        nodes=1,
    ),
    Sketch(
        "different-maxima",
        ["CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS=NODE_NUMBER"],
        failure="fatal error: CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS differs on node",
    ),
    Sketch(
        "table-too-large",
        ["CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS=65535", "CONFIGURE_EXECUTIVE_RAM_SIZE=65536"],
        failure="fatal error: the workspace cannot hold the global object table",
        nodes=1,
    ),
    Sketch("alone", [], ["node 1, memory NULL, size 0"], nodes=None, source="alone.c"),
)


def _programs(
    variant: str, name: str, sources: Sequence[str], defines: Sequence[str], count: int | None
) -> list[programs.Program]:
    paths = [FOLDER / source for source in sources]
    # Each file is compiled once for each node, and optimizing the tests would show nothing.
    program = programs.Program(f"nodes/{name}", variant, paths, (), defines, ("-Werror", "-O0"))
    return [program] if count is None else nodes.spread(program, count)


def _perform(cast: Sequence[programs.Program]) -> programs.Outcome:
    console = io.BytesIO()
    settings = runner.Settings(timeout=PATIENCE)
    if len(cast) == 1:
        failure = runner.run(cast[0].path, console, settings)
    else:
        failure = runner.run_nodes([program.path for program in cast], console, settings)
    return programs.Outcome(console.getvalue().decode(errors="replace"), failure)


def _judge_play(name: str, outcome: programs.Outcome) -> Iterator[tuple[str, bool, str]]:
    scenes = SCENE.findall((FOLDER / f"{name}.c").read_text())
    for scene in scenes:
        checks = re.findall(rf"^\[node \d+\] PASS {scene} (\d+)$", outcome.output, re.MULTILINE)
        notes = re.findall(rf"^(?:.* NOTE {scene} |(?=.* FAIL {scene} ))(.*)", outcome.output, re.M)
        total = sum(map(int, checks))
        # A failure of the run after the last verdict must not go unseen.
        passed = len(checks) == CAST and total > 0 and not (outcome.failure and scene == scenes[-1])
        verdict = f"{total} checks" if passed else outcome.failure or "not every node passed"
        yield scene, passed, "; ".join([*notes, verdict])


def _judge_sketch(sketch: Sketch, outcome: programs.Outcome) -> tuple[str, bool, str]:
    if sketch.failure is None:
        passed = outcome.failure is None and sorted(outcome.output.splitlines()) == [*sketch.lines]
    else:
        passed = (outcome.failure or "").count(f": {sketch.failure}") == sketch.nodes
    return sketch.name, passed, "" if passed else f"{outcome.failure}\n{outcome.output}"


def run(variant: str) -> Iterator[evidence.Result]:
    """Results are named like leon3/search-order."""
    casts = {
        name: _programs(variant, name, ["cast.c", f"{name}.c"], defines, CAST)
        for name, defines in PLAYS.items()
    } | {s.name: _programs(variant, s.name, [s.source], s.defines, s.nodes) for s in SKETCHES}
    programs.build([program for cast in casts.values() for program in cast])
    # Nodes mostly wait for each other, so two systems fit side by side. Some are meant to fail,
    # and the runner's early word of that would only mislead.
    with contextlib.redirect_stderr(io.StringIO()), ThreadPoolExecutor(2) as pool:
        outcomes = dict(zip(casts, pool.map(_perform, casts.values()), strict=True))
    verdicts = [verdict for name in PLAYS for verdict in _judge_play(name, outcomes[name])]
    verdicts += [_judge_sketch(sketch, outcomes[sketch.name]) for sketch in SKETCHES]
    for name, passed, detail in verdicts:
        yield evidence.Result(f"{VARIANTS[variant].bsp}/{name}", passed, detail)


@command.define("nodes", "tests global partitions between kernels, and how nodes are run")
def test_nodes(_options: command.Options) -> None:
    results = []
    for variant in ("leon3", "posix-sanitize"):
        for result in run(variant):
            verdict = "ok" if result.passed else "FAILED"
            print(f"{verdict:6} {result.name:32} {result.detail}".rstrip(), flush=True)
            results.append(result)
    evidence.record("nodes", [*results, *pytests.run(FOLDER)])
