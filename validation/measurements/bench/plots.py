"""Draws the benchmark's tables. Of the workloads it takes the first seed, as the peers did."""

from collections.abc import Callable
from pathlib import Path

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, ScalarFormatter

Table = list[list[str]]
# By figure, then by allocator.
Figures = dict[str, dict[str, int]]

# Okabe and Ito's colours, which readers with any kind of colour vision can tell apart.
COLOURS = {
    "Cadastre": "#0072b2",
    "RTEMS": "#d55e00",
    "TLSF": "#009e73",
    "TLSF, aligned": "#e69f00",
    "o1heap": "#cc79a7",
}
HOLES = (100, 1000, 10000)


def _figures(table: Table) -> Figures:
    heading = ["Cadastre" if title == "Seed 1" else title for title in table[0]]
    rows = (dict(zip(heading, row, strict=True)) for row in table[1:])
    return {
        row["Figure"]: {name: int(row[name]) for name in COLOURS if row[name].isdigit()}
        for row in rows
    }


def _bars(axes: Axes, groups: Figures, label: str) -> None:
    width = 0.85 / len(COLOURS)
    for index, (name, colour) in enumerate(COLOURS.items()):
        places = [group + (index - 2) * width for group in range(len(groups))]
        values = [figures[name] for figures in groups.values()]
        bars = axes.bar(places, values, width, color=colour, label=name)
        axes.bar_label(bars, fmt="%d", fontsize=7, padding=2, rotation=90)
    axes.set_xticks(range(len(groups)), list(groups))
    axes.set_ylabel(label)
    axes.margins(y=0.2)


def _logarithmic(axes: Axes) -> None:
    axes.set_yscale("log")
    axes.yaxis.set_major_formatter(ScalarFormatter())
    axes.yaxis.set_minor_formatter(NullFormatter())


def fragmentation(figure: Figure, figures: Figures) -> None:
    figure.set_size_inches(7.5, 4)
    axes = figure.subplots()
    for name, colour in COLOURS.items():
        costs = [figures[f"comb{holes}.get"][name] for holes in HOLES]
        axes.plot(HOLES, costs, "o-", color=colour, label=name)
        axes.annotate(
            f"{costs[-1]:,}", (HOLES[-1], costs[-1]), (8, -3), textcoords="offset points", size=8
        )
    axes.set_xscale("log")
    axes.set_xticks(HOLES, [f"{holes:,}" for holes in HOLES])
    axes.margins(x=0.09)
    _logarithmic(axes)
    axes.set(xlabel="Holes that are too small for the request", ylabel="Instructions of one get")


def cost(figure: Figure, figures: Figures) -> None:
    figure.set_size_inches(7.5, 5.6)
    workloads = ("small", "mixed", "paged", "sieve")
    for row, call in zip(figure.subplots(2, 2, sharey="row"), ("get", "return"), strict=True):
        for axes, statistic, word in zip(row, ("mean", "max"), ("Mean", "Worst"), strict=True):
            _bars(axes, {name: figures[f"{name}.{call}.{statistic}"] for name in workloads}, "")
            axes.set_title(f"{word} {call}", size=10)
        row[0].set_ylabel("Instructions" + (", logarithmic" if call == "get" else ""))
        if call == "get":
            _logarithmic(row[0])
            row[0].set_ylim(50, 200_000)


def memory_yield(figure: Figure, figures: Figures) -> None:
    figure.set_size_inches(7.5, 3.4)
    groups = {name: figures[f"{name}.yield_permille"] for name in ("small", "mixed", "paged")}
    _bars(figure.subplots(), groups, "In use at the first refusal, per mille")


def beside_rtems(figure: Figure, table: Table) -> None:
    rows = table[:0:-1]
    figure.set_size_inches(7.5, 0.9 + 0.28 * len(rows))
    axes = figure.subplots()
    for offset, name in ((0.2, "Cadastre"), (-0.2, "RTEMS")):
        column = table[0].index(name)
        known = {n + offset: int(row[column]) for n, row in enumerate(rows) if row[column] != "-"}
        bars = axes.barh(list(known), list(known.values()), 0.4, color=COLOURS[name], label=name)
        axes.bar_label(bars, fmt="{:,.0f}", fontsize=7, padding=2)
    axes.set_yticks(range(len(rows)), [row[0] for row in rows])
    axes.set_xscale("log")
    axes.xaxis.set_major_formatter(ScalarFormatter())
    axes.margins(x=0.1, y=0.02)
    axes.set_xlabel("Instructions, logarithmic")


PLOTS: dict[str, Callable[[Figure, Figures], None]] = {
    "fragmentation": fragmentation,
    "cost": cost,
    "yield": memory_yield,
}


def draw(name: str, tables: dict[str, Table], path: Path) -> None:
    with matplotlib.rc_context(
        {"axes.spines.top": False, "axes.spines.right": False, "svg.hashsalt": name}
    ):
        figure = Figure(layout="constrained")
        if name in PLOTS:
            PLOTS[name](figure, _figures(tables["workloads"]))
        else:
            beside_rtems(figure, tables[name])
        handles, labels = figure.axes[0].get_legend_handles_labels()
        figure.legend(handles, labels, loc="outside upper center", ncols=5, frameon=False)
        path.parent.mkdir(parents=True, exist_ok=True)
        figure.savefig(path, metadata={"Date": None})
