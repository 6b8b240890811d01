"""Proves the word helpers that WP cannot: their own code against their own ACSL, as bit vectors."""

import json
import re
import subprocess
from pathlib import Path

from verification.proof import acsl, circuit, frama

HELPERS = re.compile(r"cad_bits_\w+")
STEPS = 500_000_000


def _answer(lines: list[str], claim: str) -> str:
    query = "\n".join([*lines, f"(assert {claim})", "(check-sat)"])
    done = subprocess.run(
        ["z3", "-in", f"rlimit={STEPS}"], input=query, capture_output=True, text=True
    )
    return done.stdout.strip()


def _functions(root: Path) -> dict[str, circuit.Node]:
    tree = frama.output_of(
        "clang",
        *("--target=sparc", "-ffreestanding", "-std=c11", "-fsyntax-only", "-w"),
        *("-Xclang", "-ast-dump=json", f"-I{root}/src", root / "src/heap/bits.h"),
    )
    nodes = json.loads(tree)["inner"]
    return {node["name"]: node for node in nodes if node["kind"] == "FunctionDecl"}


def prove(root: Path, name: str) -> frama.Verdict:
    functions = _functions(root)
    contract = acsl.clauses((root / "src/heap/bits.h").read_text(), name)
    parameters = circuit.parameters(functions[name])
    code = circuit.Circuit(functions)
    result = code.call(name, [f"word.{parameter}" for parameter in parameters])

    lines = [f"(declare-const word.{parameter} {circuit.WORD})" for parameter in parameters]
    lines += code.definitions + acsl.definitions((root / "src/heap/logic/bits.h").read_text())
    for term, word in [("result", result), *((each, f"word.{each}") for each in parameters)]:
        lines.append(f"(define-fun {term} () {acsl.INTEGER} ((_ zero_extend 32) {word}))")
    lines += [f"(assert {clause})" for clause in contract["requires"]]

    claims = {"no_undefined_behaviour": f"(and {' '.join(code.obligations)})"}
    claims |= {f"ensures_{n}": clause for n, clause in enumerate(contract["ensures"], 1)}
    verdicts = {goal: _answer(lines, f"(not {claim})") == "unsat" for goal, claim in claims.items()}
    verdicts["requires_can_hold"] = _answer(lines, "true") == "sat"
    open_goals = tuple(f"{name}_{goal}" for goal, proved in verdicts.items() if not proved)
    return frama.Verdict(len(verdicts), sum(verdicts.values()), open_goals)
