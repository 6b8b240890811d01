"""`./waf check`: every kind of evidence, and one verdict."""

import subprocess
import sys
import time

from cadastre_build import ROOT, command, evidence


def _run_step(step: str) -> bool:
    print(f"== {step}", flush=True)
    evidence.forget(step)
    started = time.monotonic()
    status = subprocess.run([sys.executable, str(ROOT / "waf"), step], check=False).returncode
    print(f"== {step} took {time.monotonic() - started:.0f} s", flush=True)
    return status == 0


def _count(step: str, succeeded: bool) -> tuple[int, int]:
    """A step that fails without a failed result to show counts as one failure."""
    found = evidence.load(step)
    verdicts = [result.passed for result in found.results] if found else [succeeded]
    return sum(verdicts), max(verdicts.count(False), int(not succeeded))


def define(*steps: str) -> None:
    @command.define("check", "runs every test, proof and analysis")
    def check(_options: command.Options) -> None:
        counts = {step: _count(step, _run_step(step)) for step in steps}
        passed, failed = map(sum, zip(*counts.values(), strict=True))
        if failed:
            print("Failed steps:", ", ".join(step for step in steps if counts[step][1]))
        print(f"{passed} passed, {failed} failed", flush=True)
        if failed:
            sys.exit(1)
