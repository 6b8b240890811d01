"""The text size of two small applications."""

from cadastre_build.evidence import Result
from validation.measurements.bench import target

RTEMS_MINIMAL = 44928
LIMITS = {"minimal": 20 * 1024, "complete": RTEMS_MINIMAL}


def measure() -> dict[str, int]:
    """Runs them too: the size of an image that does not work would mean nothing."""
    wanted = [target.program(name, f"{name}.c") for name in LIMITS]
    target.run_all(wanted)
    return {
        name: int(target.tool("size", program.path).splitlines()[1].split()[0])
        for name, program in zip(LIMITS, wanted, strict=True)
    }


def judge(sizes: dict[str, int]) -> list[Result]:
    return [
        Result(f"text/{name}", sizes[name] <= limit, f"{sizes[name]} bytes, at most {limit}")
        for name, limit in LIMITS.items()
    ]


def table(sizes: dict[str, int]) -> list[list[str]]:
    return [["Text of", "Required", "Bytes", "RTEMS"]] + [
        [
            f"{name}.c",
            f"<={limit}",
            str(sizes[name]),
            str(RTEMS_MINIMAL) if name == "minimal" else "-",
        ]
        for name, limit in LIMITS.items()
    ]
