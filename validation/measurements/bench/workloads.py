"""Holds the figures of bench.c against bench.tsv, which also records the peers'."""

import csv
from dataclasses import dataclass

from cadastre_build.evidence import Result
from validation.measurements.bench import target

SEEDS = (1, 2, 3)
PEERS = {
    "rtems": "RTEMS",
    "tlsf": "TLSF",
    "tlsf_page_aligned": "TLSF, aligned",
    "o1heap": "o1heap",
}


@dataclass(frozen=True)
class Row:
    figure: str
    required: str
    peers: dict[str, int | None]

    def holds(self, value: int | None) -> bool:
        relation, limit = self.required[:2], int(self.required[2:])
        return value is not None and {"<=": value <= limit, ">=": value >= limit}[relation]


def rows(name: str = "bench") -> list[Row]:
    with (target.HERE / f"{name}.tsv").open(newline="") as table:
        return [
            Row(
                row["figure"],
                row["required"],
                {peer: int(row[peer]) if row.get(peer, "-") != "-" else None for peer in PEERS},
            )
            for row in csv.DictReader(table, delimiter="\t")
        ]


def parse(output: str) -> dict[str, int]:
    lines = map(str.split, output.splitlines())
    return {words[0]: int(words[1]) for words in lines if len(words) == 2 and words[1].isdigit()}


def measure() -> list[dict[str, int]]:
    """One set of figures for each seed. The peers ran the first."""
    wanted = [target.program(f"seed{n}", "bench.c", defines=[f"SEED={n}u"]) for n in SEEDS]
    return list(map(parse, target.run_all(wanted)))


def judge(runs: list[dict[str, int]]) -> list[Result]:
    results = []
    for row in rows():
        values = [run.get(row.figure) for run in runs]
        detail = f"{', '.join(map(str, values))} with seeds {SEEDS}; required {row.required}"
        holds = all(map(row.holds, values))
        results.append(Result(f"workload/{row.figure}", holds, detail))
    return results


def table(runs: list[dict[str, int]]) -> list[list[str]]:
    def cell(value: int | None) -> str:
        return "-" if value is None else str(value)

    heading = ["Figure", "Required", *(f"Seed {seed}" for seed in SEEDS), *PEERS.values()]
    return [heading] + [
        [
            row.figure,
            row.required,
            *(cell(run.get(row.figure)) for run in runs),
            *map(cell, row.peers.values()),
        ]
        for row in rows()
    ]
