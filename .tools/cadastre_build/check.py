"""`./waf check`: every kind of evidence, and one verdict."""

import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from cadastre_build import ROOT, command, evidence


def _run_step(step: str, hold_output: bool = False) -> bool:
    print(f"== {step}{' starts beside the other steps' if hold_output else ''}", flush=True)
    evidence.forget(step)
    started = time.monotonic()
    done = subprocess.run(
        [sys.executable, str(ROOT / "waf"), step],
        stdout=subprocess.PIPE if hold_output else None,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    held = f"== {step}\n{done.stdout}" if hold_output else ""
    print(f"{held}== {step} took {time.monotonic() - started:.0f} s", flush=True)
    return done.returncode == 0


def _count(step: str, succeeded: bool) -> tuple[int, int]:
    """A step that fails without a failed result to show counts as one failure."""
    found = evidence.load(step)
    verdicts = [result.passed for result in found.results] if found else [succeeded]
    return sum(verdicts), max(verdicts.count(False), int(not succeeded))


def define(steps: Sequence[str], beside: str, last: str) -> None:
    """Most steps keep only one core busy, so the longest runs beside them."""

    @command.define("check", "runs every test, proof and analysis")
    def check(_options: command.Options) -> None:
        with ThreadPoolExecutor() as pool:
            background = pool.submit(_run_step, beside, hold_output=True)
            verdicts = {step: _run_step(step) for step in steps}
            if not background.done():
                print(f"== waiting for {beside}", flush=True)
        verdicts |= {beside: background.result(), last: _run_step(last)}
        counts = {step: _count(step, succeeded) for step, succeeded in verdicts.items()}
        passed, failed = map(sum, zip(*counts.values(), strict=True))
        if failed:
            print("Failed steps:", ", ".join(step for step in counts if counts[step][1]))
        print(f"{passed} passed, {failed} failed", flush=True)
        if failed:
            sys.exit(1)
