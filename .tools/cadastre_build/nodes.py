"""Turns one application into a program for each node."""

from dataclasses import replace

from bsp.runner import layout
from cadastre_build.programs import Program
from cadastre_build.variants import VARIANTS


def spread(program: Program, nodes: int) -> list[Program]:
    bsp = VARIANTS[program.variant].bsp
    return [
        replace(
            program,
            name=f"{program.name}-node{node}",
            defines=[*program.defines, f"CADASTRE_NODES={nodes}"],
            flags=[*program.flags, *layout.compile_flags(node)],
            link_flags=[*program.link_flags, *layout.link_flags(bsp, node)],
        )
        for node in range(1, nodes + 1)
    ]
