"""`./waf system`: the commands, the examples and the kit, used from outside as a user would."""

from pathlib import Path

from cadastre_build import command, pytests


@command.define("system", "tests the commands, the examples and the installed kit")
def system(_options: command.Options) -> None:
    pytests.record("system", Path(__file__).parent)
