"""`./waf run`: builds an application and runs it."""

import sys
import zlib

from bsp import runner
from cadastre_build import ROOT, command, programs
from cadastre_build.variants import SHIPPED

DEMO = ROOT / "doc" / "examples" / "telemetry.c"

command.option(
    "--app",
    metavar="FILE.c",
    action="append",
    help="run: the application, once for each of its files [default: the demo]",
)
command.option("--bsp", choices=SHIPPED, help="the board support package [run's default: leon3]")
command.option("--sanitize", action="store_true", help="run: on posix, under ASan and UBSan")
runner.add_options(command.option)


@command.define("run", "builds an application and runs it")
def run(options: command.Options) -> None:
    sources = [command.user_path(name) for name in options.app or [str(DEMO)]]
    for source in sources:
        if not source.is_file():
            raise command.Failure(f"there is no file {source}")
        if source.suffix not in {".c", ".S"}:
            raise command.Failure(f"{source} is not a C file")
    if options.sanitize and options.bsp == "leon3":
        raise command.Failure("--sanitize works on posix only")
    variant = "posix-sanitize" if options.sanitize else options.bsp or "leon3"
    # Applications of one name in different folders must not share their objects.
    folder = f"{zlib.crc32(str(sources).encode()):08x}"
    program = programs.Program(f"run/{folder}/{sources[0].stem}", variant, sources, flags=())
    programs.build([program])
    failure = runner.run(program.path, sys.stdout.buffer, runner.Settings.from_options(options))
    if failure is not None:
        raise command.Failure(f"{sources[0].name} failed: {failure}")
