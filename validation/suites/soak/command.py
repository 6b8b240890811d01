"""`./waf soak`: the soak and the shorter races again, at the other optimization levels."""

from dataclasses import replace

from cadastre_build import command, evidence

VARIANTS = ("leon3-Os", "leon3-O3")
ITEMS = (
    "races/soak",
    "races/timeout",
    "races/partition",
    "races/events",
    "races/registers",
    "interrupts/stack-reserve",
)


@command.define("soak", "runs the soak and the races at -Os and -O3; validate runs them at -O2")
def soak(_options: command.Options) -> None:
    from spec.tools import validate

    results = []
    for variant in VARIANTS:
        outcomes = validate.run_suites(variant, wanted=lambda _, case: case.requirement.id in ITEMS)
        for result in outcomes:
            results.append(replace(result, name=result.name.replace("@leon3", f"@{variant}")))
    evidence.record("soak", results)
