"""`./waf configure`: finds the compilers."""

import contextlib
import io
from typing import Any

from waflib import Context
from waflib import Options as WafOptions

from bsp.leon3 import rules as leon3
from cadastre_build import BUILD, command, evidence, progress

command.option(
    "--toolchain",
    metavar="PREFIX",
    default=leon3.DEFAULT_TOOLCHAIN,
    help="configure: what precedes gcc and ar in the LEON3 tools' names [default: %(default)s]",
)
command.option(
    "--errata",
    choices=sorted(leon3.ERRATA),
    help="configure: turn on GCC's fixes for this processor",
)


def _load_compiler(context: Any, name: str, prefix: str) -> None:
    context.setenv(name, context.all_envs[""].derive().detach())
    # By path, because find_program lets $CC stand in for a variable called CC.
    context.env.CC = context.find_program(f"{prefix}gcc", var=f"{name.upper()}_GCC")
    context.env.AR = context.find_program(f"{prefix}ar", var=f"{name.upper()}_AR")
    context.load("gcc")


def configure(context: Any) -> None:
    options = WafOptions.options
    _load_compiler(context, "posix", "")
    _load_compiler(context, "leon3", options.toolchain)
    leon3.configure(context, options.errata)
    evidence.TOOLCHAIN_STAMP.unlink(missing_ok=True)
    if options.errata or options.toolchain != leon3.DEFAULT_TOOLCHAIN:
        evidence.TOOLCHAIN_STAMP.write_text(f"{options.toolchain} {options.errata}\n")


def ensure() -> None:
    if Context.out_dir and (BUILD / "c4che" / "leon3_cache.py").exists():
        return
    context = Context.create_context("configure")
    context.options = WafOptions.options
    printed = io.StringIO()
    with progress.step("configure", "looking for the compilers") as step:
        try:
            with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
                context.execute()
        except Exception:
            step.log(printed.getvalue())
            step.show_log()
            raise
        finally:
            context.finalize()
        step.log(printed.getvalue())
