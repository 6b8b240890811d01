"""`./waf mutate`: shows that the contracts bite, by smoke tests and by planted faults."""

import fnmatch
import re
import shutil
import sys
from dataclasses import dataclass, replace

from cadastre_build import ROOT, command, evidence
from verification.proof import frama, plan

FOLDER = frama.WORK / "mutants"


@dataclass(frozen=True)
class Fault:
    function: str
    file: str
    fault: str
    old: str
    new: str


def listed_faults() -> list[Fault]:
    import yaml  # Not installed for the commands that only build and run.

    return [Fault(**row) for row in yaml.safe_load((frama.HERE / "faults.yaml").read_text())]


def plant(text: str, fault: Fault) -> str:
    """Changes the one place in the function's body where the old text stands."""
    body = re.search(rf"^\w.*\b{fault.function}\([^;{{]*\n{{\n(?s:.*?)\n}}\n", text, re.MULTILINE)
    if body is None or body[0].count(fault.old) != 1:
        raise command.Failure(f"'{fault.old}' is not in {fault.function} exactly once")
    return text.replace(body[0], body[0].replace(fault.old, fault.new))


def _try_fault(number: int, fault: Fault, subject: plan.Subject) -> evidence.Result:
    root = FOLDER / str(number)
    for folder in ("include", "src"):
        shutil.copytree(ROOT / folder, root / folder)
    path = root / "src" / fault.file
    path.write_text(plant(path.read_text(), fault))
    name = f"{fault.function}: {fault.fault}"
    if not subject.prove().passed:
        return evidence.Result(name, False, "the function is not proved even without the fault")
    unit = frama.Unit(subject.unit.name, root, subject.unit.cache, root)
    broken = replace(subject, unit=unit).prove().open_goals
    return evidence.Result(name, bool(broken), f"breaks {', '.join(broken) or 'no goal'}")


def _smoke(subject: plan.Subject) -> evidence.Result:
    tests, doomed = subject.unit.smoke(subject.name)
    detail = f"proved unreachable: {', '.join(doomed)}" if doomed else f"{tests} smoke tests pass"
    return evidence.Result(f"{subject.name}: smoke", not doomed, detail)


@command.define("mutate", "shows that planted faults break the proof")
def mutate(options: command.Options) -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    subjects = {
        subject.name: subject
        for subject in plan.subjects(ROOT, frama.prepare(), FOLDER)
        if fnmatch.fnmatchcase(subject.name, options.only or "*")
    }
    faults = [fault for fault in listed_faults() if not options.only or fault.function in subjects]
    functions = [each for each in subjects.values() if not (each.is_lemma or each.is_word_helper)]

    def try_function(function: str) -> list[evidence.Result]:
        return [
            _try_fault(number, fault, subjects[function])
            for number, fault in enumerate(faults)
            if fault.function == function
        ]

    planted, smoked = [], []
    names = list(dict.fromkeys(fault.function for fault in faults))
    for results in plan.in_parallel(try_function, names):
        planted += results
        print("\n".join(f"{result.name}: {result.detail}" for result in results), flush=True)
    for result in plan.in_parallel(_smoke, functions):
        smoked.append(result)
        print(f"{result.name}: {result.detail}", flush=True)
    summary = (
        f"{sum(result.passed for result in planted)} of {len(planted)} planted faults caught; "
        f"{sum(result.passed for result in smoked)} of {len(smoked)} functions pass the smoke tests"
    )
    # This judges the proof and not the product, so the report has no place for it.
    failed = [result for result in planted + smoked if not result.passed]
    for result in failed:
        print(f"FAILED {result.name}: {result.detail}")
    print(summary)
    sys.exit(1 if failed or not subjects else 0)
