"""Runs a Cadastre application: a LEON3 image in QEMU, or a posix program as it is.

Several programs run as the nodes of one system. The console goes to standard output. The status is
0 only if every program ended with 0.
"""

import argparse
import signal
import sys
from pathlib import Path

from . import layout
from .session import run, run_nodes
from .settings import Settings, add_options


def _node_flags(parser: argparse.ArgumentParser, bsp: str, node: str) -> str:
    if bsp not in layout.PLACES:
        parser.error(f"the BSP must be {' or '.join(layout.PLACES)}, not {bsp}")
    if node not in map(str, range(1, layout.MOST_NODES + 1)):
        parser.error(f"the node must be 1 to {layout.MOST_NODES}, not {node}")
    return " ".join([*layout.compile_flags(int(node)), *layout.link_flags(bsp, int(node))])


def main() -> None:
    parser = argparse.ArgumentParser(prog="cadastre-run", description=__doc__)
    parser.add_argument("programs", metavar="program", type=Path, nargs="*")
    add_options(parser.add_argument)
    parser.add_argument(
        "--node-flags",
        nargs=2,
        metavar=("BSP", "NODE"),
        help="print the compiler flags that build an application as this node, and run nothing",
    )
    options = parser.parse_args()
    if options.node_flags:
        print(_node_flags(parser, *options.node_flags))
        return
    if not options.programs:
        parser.error("name a program to run")
    settings = Settings.from_options(options)
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    try:
        if len(options.programs) == 1:
            subject = options.programs[0]
            failure = run(subject, sys.stdout.buffer, settings)
        else:
            subject = "the run"
            failure = run_nodes(options.programs, sys.stdout.buffer, settings)
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    if failure is not None:
        sys.exit(f"cadastre-run: {subject} failed: {failure}")
