"""Why3's prover: tries the solvers on one goal until one proves it.

Their limits count steps, not seconds, so the verdict does not depend on the machine's speed.
"""

import re
import subprocess
import sys

Z3 = ("z3", "-in", "auto_config=false", "smt.mbqi=false")
CVC4 = ("cvc4", "--lang=smt2")

_SORT = r"(?:\w+|\([^()]*\))"
_DEFINITION = re.compile(
    rf";; (\w+)'def\n\(assert\s+\(forall \(((?:\s*\(\w+ {_SORT}\))+)\)(.*?)\)\)\n\n", re.DOTALL
)


def _with_trigger(definition: re.Match[str]) -> str:
    name, variables, body = definition.groups()
    names = re.findall(rf"\((\w+) {_SORT}\)", variables)
    head = f"({name} {' '.join(names)})"
    if head not in " ".join(body.split()) or ":pattern" in body:
        return definition[0]
    return f"(assert (forall ({variables}) (! {body} :pattern ({head}))))\n\n"


def with_triggers(goal: str) -> str:
    """Lets a definition unfold only where its name stands. That adds no fact."""
    return _DEFINITION.sub(_with_trigger, goal)


def proves(goal: str, *solver: str) -> bool:
    done = subprocess.run(solver, input=goal, capture_output=True, text=True)
    return "unsat" in done.stdout.splitlines()


def main(effort: str, path: str) -> None:
    with open(path, encoding="utf-8") as file:
        plain = file.read()
    guided = with_triggers(plain)
    attempts = [
        (guided, *Z3, "smt.arith.solver=2", "rlimit=2000000"),
        (guided, *CVC4, "--rlimit=100000"),
        (guided, *Z3, "rlimit=2000000"),
        (plain, *CVC4, "--rlimit=100000"),
        (guided, *Z3, "smt.arith.solver=2", "smt.qi.eager_threshold=14", "rlimit=20000000"),
    ]
    if effort == "quick":
        attempts = [(guided, *Z3, "smt.arith.solver=2", "rlimit=300000")]
    print("unsat" if any(proves(*attempt) for attempt in attempts) else "unknown")


if __name__ == "__main__":
    main(*sys.argv[1:])
