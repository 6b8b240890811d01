"""Expands an action table into its combinations, and finds its gaps and dead parts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod

from .model import STATUS, Row, Table
from .problems import Problem, suggestion

MOST_COMBINATIONS = 20_000
_GAPS_SHOWN = 3


@dataclass(frozen=True)
class Combination:
    """One state of each given condition, and the index of the first row that matches."""

    states: Mapping[str, str]
    row: int | None

    def __str__(self) -> str:
        return ", ".join(f"{name}={state}" for name, state in self.states.items())


def combinations(table: Table) -> Iterator[Combination]:
    for choice in product(*table.given.values()):
        states = dict(zip(table.given, choice, strict=True))
        matching = (index for index, row in enumerate(table.rows) if _matches(row, states))
        yield Combination(states, next(matching, None))


def feasible(table: Table) -> list[tuple[Combination, int]]:
    """What the driver walks, in its order: each combination with the index of its row."""
    return [
        (combination, combination.row)
        for combination in combinations(table)
        if combination.row is not None and not table.rows[combination.row].infeasible
    ]


def size(table: Table) -> int:
    return prod(map(len, table.given.values()))


def _matches(row: Row, states: Mapping[str, str]) -> bool:
    return all(states[name] in allowed for name, allowed in row.when.items())


def check(table: Table, statuses: Sequence[str]) -> list[Problem]:
    if size(table) > MOST_COMBINATIONS:
        cause = f"{size(table)} combinations are more than {MOST_COMBINATIONS}; split the table"
        return [Problem(table.at("given"), cause)]
    return list(_check_names(table, statuses)) or [*_check_rows(table), *_check_states(table)]


def _check_names(table: Table, statuses: Sequence[str]) -> Iterator[Problem]:
    given = {name: list(states) for name, states in table.given.items()}
    outcomes = {STATUS: list(statuses)} | {n: list(states) for n, states in table.outcomes.items()}
    for row in table.rows:
        used = [("given", given, name, state) for name in row.when for state in row.when[name]]
        used += [("outcomes", outcomes, name, state) for name, state in row.then.items()]
        for key, declared, name, state in used:
            if name not in declared:
                cause = f"'{key}' has no condition {name}{suggestion(name, declared)}"
                yield Problem(row.location, cause)
            elif state not in declared[name]:
                known = ", ".join(declared[name]) or "none, as its interfaces list no statuses"
                yield Problem(row.location, f"{name} has no state {state}; it has {known}")
        if not row.then and not row.infeasible:
            yield Problem(row.location, "the row expects nothing")


def _check_rows(table: Table) -> Iterator[Problem]:
    every = list(combinations(table))
    if gaps := [str(combination) for combination in every if combination.row is None]:
        shown = "; ".join(gaps[:_GAPS_SHOWN]) + ("; ..." if len(gaps) > _GAPS_SHOWN else "")
        cause = f"{table.id} misses {len(gaps)} of {len(every)} combinations: {shown}"
        yield Problem(table.at("cases"), cause)
    deciding = {combination.row for combination in every}
    for index, row in enumerate(table.rows):
        if index not in deciding:
            yield Problem(row.location, "dead row: earlier rows decide all that it matches")


def _check_states(table: Table) -> Iterator[Problem]:
    tried = {pair for combination, _ in feasible(table) for pair in combination.states.items()}
    expected = {pair for row in table.rows for pair in row.then.items()}
    for key, conditions, used, fault in (
        ("given", table.given, tried, "is in no feasible combination"),
        ("outcomes", table.outcomes, expected, "is expected by no row"),
    ):
        for name, states in conditions.items():
            for state in states:
                if (name, state) not in used:
                    yield Problem(table.at(key), f"the state {name}={state} {fault}")
