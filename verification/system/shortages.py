"""The endings of apps/endings.c that no validation case can reach, with their reasons."""

from collections.abc import Iterator

from cadastre_build import evidence, programs
from verification.system.support import APPS

BOOT_FAILURES = {
    "small_workspace": "the workspace is too small",
    "many_objects": "the workspace cannot hold the configured objects",
    "large_init_stack": "the Init task cannot be started",
    "init_returns": "a task returned from its entry point",
}
# The application exits with its status, RTEMS_UNSATISFIED.
HOST_FAILURES = {"no_host_memory": "exit code 13"}


def run(variant: str) -> Iterator[evidence.Result]:
    reasons = BOOT_FAILURES | HOST_FAILURES
    wanted = [
        programs.Program(
            f"endings/{name}", variant, [APPS / "endings.c"], defines=[f"ENDING={name}"]
        )
        for name in reasons
    ]
    for (name, reason), path in zip(reasons.items(), programs.build(wanted), strict=True):
        failure = programs.run(path).failure or "it succeeded"
        yield evidence.Result(name, reason in failure, failure)
