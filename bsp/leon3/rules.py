"""How to compile and link for LEON3."""

from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
DEFAULT_TOOLCHAIN = "sparc64-linux-gnu-"
ERRATA = {"gr712rc": "-mfix-gr712rc", "ut699": "-mfix-ut699"}
SOURCES = HERE.parents[1] / "src"
# Away from the paths of get and return, copies of code cost more text than they save time.
COMPACT = [
    "-freorder-blocks-algorithm=simple",
    "-fno-inline-functions",
    "-fno-thread-jumps",
    "-fno-tree-ch",
]
COMPACT_FOLDERS = [SOURCES / name for name in ("kernel", "managers", "nodes")]
# These need not be fast.
FOR_SIZE = [
    SOURCES / name
    for name in (
        "api/boot.c",
        "api/rtems/fatal.c",
        "api/rtems/printk.c",
        "heap/area.c",
    )
]
# Each of these passes costs its file a few instructions a call, in copies and spills.
FOR_SPEED = {
    SOURCES / "heap/get.c": ["-fno-tree-pre", "-fno-tree-forwprop"],
    SOURCES / "heap/return.c": ["-fno-tree-ch"],
}

PUBLIC_INCLUDES = [HERE / "include"]
LINK_INPUTS = [HERE / "leon3.ld"]


def library_flags(source: Path) -> list[str]:
    # Handlers and tasks without RTEMS_FLOATING_POINT run with the FPU off.
    fpu = [] if source == HERE / "runtime" / "float.c" else ["-mno-fpu"]
    is_compact = source.parent == HERE or any(map(source.is_relative_to, COMPACT_FOLDERS))
    size = ["-Os"] if source in FOR_SIZE else COMPACT if is_compact else []
    # GCC must not turn the loop inside memset into a call of memset.
    return [*fpu, *size, *FOR_SPEED.get(source, []), "-fno-tree-loop-distribute-patterns"]


def configure(context: Any, errata: str | None) -> None:
    env = context.env
    # The macro is for the assembly sources: Debian's GCC defines none of its own for these.
    env.LEON3_ERRATA = [ERRATA[errata], "-DCAD_LEON3_ERRATA"] if errata else []
    env.LEON3_GCC_INCLUDE = context.cmd_and_log([*env.CC, "-print-file-name=include"]).strip()
    context.msg("Errata fixes", errata or "none")


def _machine(env: Any) -> list[str]:
    return ["-m32", "-mcpu=leon3", *env.LEON3_ERRATA]


def compile_flags(env: Any) -> list[str]:
    return [
        *_machine(env),
        "-ffreestanding",
        "-fno-pic",
        "-fno-pie",
        "-fno-stack-protector",
        "-fno-asynchronous-unwind-tables",
        # Only the compiler's own headers: the others describe a C library that is not there.
        "-nostdinc",
        f"-isystem{env.LEON3_GCC_INCLUDE}",
        "-D_LIBC_LIMITS_H_",
    ]


def link_flags(env: Any, script_folder: Path) -> list[str]:
    return [
        *_machine(env),
        "-no-pie",
        "-nostdlib",
        "-static",
        f"-T{script_folder}/leon3.ld",
        "-Wl,--gc-sections,--build-id=none,-z,noexecstack",
    ]
