"""`./waf test` and `./waf check`: several kinds of evidence, and one verdict."""

import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from cadastre_build import ROOT, command, configuration, evidence, progress

# Few steps keep more than one core busy for long.
SIDE_BY_SIDE = 2


def _report(name: str, summary: str, remark: str) -> None:
    progress.status("")
    print(f"{name:10} {summary.removeprefix(f'{name}: ')} ({remark})\n", end="", flush=True)


def _run_step(name: str) -> tuple[int, int]:
    """Counts what passed and failed. A failure without a result to show counts as one."""
    found = evidence.load(name)
    if found and found.results and all(result.passed for result in found.results):
        _report(name, found.summary, "reused")
        return len(found.results), 0
    evidence.forget(name)
    started = time.monotonic()
    with progress.step(name) as step:
        verbose = ["-v"] if progress.IS_VERBOSE else []
        succeeded = step.run([sys.executable, str(ROOT / "waf"), name, *verbose])
    if not succeeded:
        step.show_log()
    _report(name, step.text.splitlines()[-1], f"{time.monotonic() - started:.0f} s")
    found = evidence.load(name)
    verdicts = [result.passed for result in found.results] if found else [succeeded]
    return sum(verdicts), max(verdicts.count(False), int(not succeeded))


def define(name: str, summary: str, *stages: Sequence[str]) -> None:
    """The steps of a stage start in the order given, when the stage before has ended."""

    @command.define(name, summary)
    def run_stages(_options: command.Options) -> None:
        configuration.ensure()
        counts: dict[str, tuple[int, int]] = {}
        for steps in stages:
            progress.say(f"running {', '.join(steps)}")
            with ThreadPoolExecutor(SIDE_BY_SIDE) as pool:
                counts |= zip(steps, pool.map(_run_step, steps), strict=True)
        passed, failed = map(sum, zip(*counts.values(), strict=True))
        if failed:
            print("Failed steps:", ", ".join(step for step in counts if counts[step][1]))
        print(f"{passed} passed, {failed} failed", flush=True)
        if failed:
            sys.exit(1)
