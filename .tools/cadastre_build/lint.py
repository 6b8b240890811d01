"""`./waf lint`: formatters, linters and the type checker."""

import subprocess
from pathlib import Path

from cadastre_build import BUILD, ROOT, command, evidence, layers, programs

command.option("--fix", action="store_true", help="lint: reformat the files first")


def _files(*suffixes: str) -> list[str]:
    paths = evidence.source_files(evidence.ALL_FOLDERS)
    return [str(path.relative_to(ROOT)) for path in paths if path.suffix in suffixes]


def _is_test(name: str) -> bool:
    path = Path(name)
    return path.name.startswith(("test_", "conftest")) or "tests" in path.parts


def _run(name: str, arguments: list[str]) -> evidence.Result:
    done = subprocess.run(
        arguments, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    return evidence.Result(name, done.returncode == 0, done.stdout.strip())


def _cppcheck() -> list[str]:
    cache = BUILD / "cppcheck"
    cache.mkdir(parents=True, exist_ok=True)
    return [
        "cppcheck",
        "--quiet",
        "-j2",
        "--error-exitcode=1",
        "--enable=warning,portability,performance",
        "--inline-suppr",
        "--library=googletest",
        "-D__GNUC__=12",
        "-DNODE_NUMBER=1",
        f"--cppcheck-build-dir={cache}",
        *(f"-I{path}" for path in programs.private_includes("posix")),
        *_files(".c", ".cc", ".cpp"),
    ]


@command.define("lint", "runs clang-format, Cppcheck, ruff and mypy, and checks the layers")
def lint(options: command.Options) -> None:
    c_files = _files(".c", ".h", ".cc", ".cpp", ".hpp")
    python_files = _files(".py")
    scripts = [*python_files, "waf", "wscript"]
    if options.fix:
        _run("clang-format", ["clang-format", "-i", *c_files])
        _run("ruff", ["ruff", "check", "--fix", *scripts])
        _run("ruff-format", ["ruff", "format", *scripts])
    checks = {
        "clang-format": ["clang-format", "--dry-run", "--Werror", *c_files],
        "cppcheck": _cppcheck(),
        "ruff": ["ruff", "check", *scripts],
        "ruff-format": ["ruff", "format", "--check", *scripts],
        "mypy": ["mypy", *(name for name in python_files if not _is_test(name))],
    }
    results = [_run(name, arguments) for name, arguments in checks.items()]
    wrong = list(layers.violations(ROOT, [*c_files, *_files(".S", ".inc")]))
    evidence.record("lint", [*results, evidence.Result("layers", not wrong, "\n".join(wrong))])
