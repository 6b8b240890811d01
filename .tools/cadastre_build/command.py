"""Turns plain functions into waf commands."""

import argparse
import importlib
import logging
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from cadastre_build import evidence, launcher

Options = argparse.Namespace
Function = Callable[[Options], None]

_options: dict[str, dict[str, Any]] = {}


class Failure(SystemExit):
    """Ends the command with a message and status 1."""

    def __init__(self, message: str) -> None:
        super().__init__(f"waf: {message}")


def load(*modules: str) -> None:
    """`./waf run` has no library but waf, so a command imports any other only when it runs."""
    for module in modules:
        importlib.import_module(module)


def option(flag: str, **settings: Any) -> None:
    """Adds an option, with argparse's settings. Commands that name the same flag share it."""
    _options.setdefault(flag, settings)


def user_path(text: str) -> Path:
    return (launcher.LAUNCH_FOLDER / Path(text).expanduser()).resolve()


def define(name: str, summary: str) -> Callable[[Function], Function]:
    def register(function: Function) -> Function:
        from waflib import Context
        from waflib import Options as WafOptions

        def execute(_context: object) -> None:
            evidence.fingerprint()  # Taken first, so that an edit during the run makes it stale.
            function(WafOptions.options)
            sys.stdout.flush()

        members = {"cmd": name, "__doc__": summary, "execute": execute}
        type(Context.Context)(f"{name}_context", (Context.Context,), members)
        return function

    return register


def _is_news(record: logging.LogRecord) -> bool:
    """Leaves a command's own summary as its last line."""
    routine = ("finished successfully", "Entering directory", "Leaving directory")
    return not any(phrase in str(record.msg) for phrase in routine)


def add_options(context: Any) -> None:
    logging.getLogger("waflib").addFilter(_is_news)
    group = context.add_option_group("Cadastre options")
    group.add_option(
        launcher.PRINT_ONLY,
        action="store_true",
        help="print the command that installs missing Debian packages, and do not run it",
    )
    for flag, settings in _options.items():
        group.add_option(flag, **settings)
