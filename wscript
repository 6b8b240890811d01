"""The build's entry points. Each command's rules are in the folder that it works on."""

import cadastre_build
from cadastre_build import check, command, configuration, kit

APPNAME = "cadastre"
VERSION = cadastre_build.VERSION
top = "."
out = "build"

command.load(
    "cadastre_build.run",
    "cadastre_build.lint",
    "spec.tools.commands",
    "validation.bench.command",
    "validation.nodes.command",
    "validation.processes.commands",
    "validation.soak.command",
    "verification.coverage.command",
    "verification.fuzz.command",
    "verification.misra.command",
    "verification.proof.command",
    "verification.proof.mutate",
    "verification.system.command",
    "verification.unit.command",
)

check.define(
    steps=[
        "lint",
        "unit",
        "fuzz",
        "validate",
        "processes",
        "soak",
        "nodes",
        "bench",
        "tooltest",
        "system",
        "misra",
        "coverage",
    ],
    beside="prove",
    # It reports on the others, and builds the manual too.
    last="trace",
)

options = command.add_options
configure = configuration.configure
dist = kit.dist
