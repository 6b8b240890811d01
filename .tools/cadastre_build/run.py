"""`./waf run`: builds an application and runs it."""

import sys
import zlib

from bsp import runner
from bsp.runner.layout import MOST_NODES
from cadastre_build import ROOT, command, nodes, programs
from cadastre_build.variants import SHIPPED

DEMO = ROOT / "doc" / "examples" / "telemetry.c"
NODES_DEMO = ROOT / "doc" / "examples" / "nodes" / "frames.c"

command.option(
    "--app",
    metavar="FILE.c",
    action="append",
    help="run: the application, once for each of its files [default: the demo]",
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
        if source.suffix not in {".c", ".S"}:
            raise command.Failure(f"{source} is not a C file")
    if options.sanitize and options.bsp == "leon3":
        raise command.Failure("--sanitize works on posix only")
    variant = "posix-sanitize" if options.sanitize else options.bsp or "leon3"
    # Applications of one name in different folders must not share their objects.
    folder = f"{zlib.crc32(str(sources).encode()):08x}"
    program = programs.Program(f"run/{folder}/{sources[0].stem}", variant, sources, flags=())
    settings = runner.Settings.from_options(options)
    if options.nodes is None:
        failure = runner.run(programs.build([program])[0], sys.stdout.buffer, settings)
    else:
        paths = programs.build(nodes.spread(program, options.nodes))
        failure = runner.run_nodes(paths, sys.stdout.buffer, settings)
    if failure is not None:
        raise command.Failure(f"{sources[0].name} failed: {failure}")
