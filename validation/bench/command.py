"""`./waf bench`: instruction counts, memory yield and code size on LEON3."""

from cadastre_build import command, evidence
from validation.bench import footprint, workloads


def _show(table: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for first, *others in table:
        cells = (cell.rjust(width) for cell, width in zip(others, widths[1:], strict=True))
        print(first.ljust(widths[0]), *cells, sep="  ")
    print(flush=True)


@command.define("bench", "measures instructions, memory yield and code size, beside the peers")
def bench(_options: command.Options) -> None:
    runs = workloads.measure()
    _show(workloads.table(runs))
    sizes = footprint.measure()
    _show(footprint.table(sizes))
    evidence.record("bench", [*workloads.judge(runs), *footprint.judge(sizes)])
