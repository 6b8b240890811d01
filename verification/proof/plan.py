"""What there is to prove, and the rules that the proof text must keep."""

import hashlib
import json
import os
import re
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from cadastre_build import evidence
from verification.proof import frama, words

# Each unit of a chain includes the one before it, and proves only what it adds. WP hands every
# lemma of a unit to every goal, so small units are faster.
CHAINS = (("tree", "map", "blocks", "pages", "area", "heap", "aligned"), ("free_list",), ("ring",))
# Each of these would let a statement in without a proof.
UNPROVED = re.compile(r"\b(axiom|axiomatic|admit|inductive)\b|\bterminates (?!\\true;)")

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Subject:
    """A function or a lemma, and the unit in which it is proved."""

    name: str
    unit: frama.Unit
    inventory: frama.Inventory

    @property
    def is_lemma(self) -> bool:
        return self.name in self.inventory.lemmas

    @property
    def is_word_helper(self) -> bool:
        return words.HELPERS.fullmatch(self.name) is not None

    def prove(self) -> frama.Verdict:
        if self.is_word_helper:
            return words.prove(self.unit.root, self.name)
        return self.unit.prove(self.name, self.is_lemma)


def subjects(root: Path, cache: Path, folder: Path) -> Iterator[Subject]:
    for chain in CHAINS:
        known: set[str] = set()
        for name in chain:
            unit = frama.Unit(name, root, cache, folder)
            inventory = unit.inventory()
            for subject in inventory.lemmas + inventory.functions:
                if subject not in known:
                    yield Subject(subject, unit, inventory)
            known.update(inventory.lemmas, inventory.functions)


def broken_rules(everything: Sequence[Subject]) -> dict[str, list[str]]:
    """The offences against each rule. Every function with a body is a subject, so it is proved."""
    inventories = {subject.unit.name: subject.inventory for subject in everything}.values()
    words_found = {
        match[0].strip() for each in inventories for match in UNPROVED.finditer(each.text)
    }
    return {
        "nothing-is-admitted": sorted(words_found),
        "every-contract-has-a-body": sorted(
            {name for each in inventories for name in each.bodiless}
        ),
    }


def rule_results(everything: Sequence[Subject]) -> list[evidence.Result]:
    return [
        evidence.Result(f"rule/{rule}", not offences, ", ".join(offences))
        for rule, offences in broken_rules(everything).items()
    ]


def remembered(cache: Path, inputs: str, work: Callable[[], Any]) -> Any:
    """The JSON value of some work, which is done only if the inputs or these scripts are new."""
    scripts = "".join(path.read_text() for path in sorted(frama.HERE.glob("*.py")))
    path = cache / f"{hashlib.sha256((scripts + inputs).encode()).hexdigest()}.json"
    try:
        return json.loads(path.read_text())
    except (FileNotFoundError, json.JSONDecodeError):
        value = work()
        path.write_text(json.dumps(value))
        return value


def in_parallel(work: Callable[[Item], Outcome], items: Sequence[Item]) -> Iterator[Outcome]:
    # Frama-C idles while it waits for a solver, so one more than the cores keeps them busy.
    pool = ThreadPoolExecutor(len(os.sched_getaffinity(0)) + 1)
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)
