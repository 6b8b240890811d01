"""`./waf run`: builds an application and runs it."""

import dataclasses
import re
import sys
import zlib

from bsp import runner
from bsp.runner.layout import MOST_NODES
from cadastre_build import ROOT, c_library, command, nodes, programs
from cadastre_build.variants import SHIPPED

DEMO = ROOT / "doc" / "examples" / "telemetry.c"
NODES_DEMO = ROOT / "doc" / "examples" / "nodes" / "frames.c"

command.option(
    "--app",
    metavar="FILE.c",
    action="append",
    help="run: the application, once for each of its files [default: the demo]",
)
command.option(
    "-I",
    dest="include_folders",
    metavar="FOLDER",
    action="append",
    default=[],
    help="run: a folder with the application's headers",
)
command.option(
    "-D",
    dest="macros",
    metavar="NAME[=VALUE]",
    action="append",
    default=[],
    help="run: a macro for the application",
)
command.option("--bsp", choices=SHIPPED, help="the board support package [run's default: leon3]")
command.option("--sanitize", action="store_true", help="run: on posix, under ASan and UBSan")
command.option(
    "--nodes",
    type=int,
    choices=range(1, MOST_NODES + 1),
    metavar="N",
    help=f"run: as N kernels that share memory, N from 1 to {MOST_NODES}",
)
runner.add_options(command.option)


@command.define("run", "builds an application and runs it")
def run(options: command.Options) -> None:
    demo = DEMO if options.nodes is None else NODES_DEMO
    sources = [command.user_path(name) for name in options.app or [str(demo)]]
    for source in sources:
        if not source.is_file():
            raise command.Failure(f"there is no file {source}")
        if source.suffix not in {".c", ".S", *programs.CXX_SUFFIXES}:
            raise command.Failure(f"{source} is not a C or C++ file")
    includes = list(map(command.user_path, options.include_folders))
    for folder in includes:
        if not folder.is_dir():
            raise command.Failure(f"-I: there is no folder {folder}")
    for macro in options.macros:
        if not re.fullmatch(r"[A-Za-z_]\w*(\([\w, .]*\))?(=.*)?", macro, re.ASCII):
            raise command.Failure(f"-D takes NAME or NAME=VALUE, not {macro!r}")
    if options.sanitize and options.bsp == "leon3":
        raise command.Failure("--sanitize works on posix only")
    variant = "posix-sanitize" if options.sanitize else options.bsp or "leon3"
    # Different applications of one name may run side by side.
    key = zlib.crc32(str([sources, includes, options.macros]).encode())
    name = f"run/{key:08x}/{sources[0].stem}"
    program = programs.Program(
        name, variant, sources, includes, options.macros, flags=(), always_compile=True
    )
    first = program if options.nodes is None else nodes.spread(program, options.nodes)[0]
    if variant == "leon3" and c_library.is_needed(first):
        program = dataclasses.replace(program, with_c_library=True)
    settings = runner.Settings.from_options(options)
    if options.nodes is None:
        failure = runner.run(programs.build([program])[0], sys.stdout.buffer, settings)
    else:
        paths = programs.build(nodes.spread(program, options.nodes))
        failure = runner.run_nodes(paths, sys.stdout.buffer, settings)
    if failure is not None:
        raise command.Failure(f"{sources[0].name} failed: {failure}")
