"""How to compile and link for LEON3."""

from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
DEFAULT_TOOLCHAIN = "sparc64-linux-gnu-"
ERRATA = {"gr712rc": "-mfix-gr712rc", "ut699": "-mfix-ut699"}
SOURCES = HERE.parents[1] / "src"
# Every other file is compiled for size.
FAST = [
    SOURCES / name
    for name in (
        "api/rteid/region.c",
        "api/rtems/event.c",
        "api/rtems/region.c",
        "heap/book_check.c",
        "heap/check.c",
        "heap/get.c",
        "heap/list.c",
        "heap/next_block.c",
        "heap/release.c",
        "heap/resize.c",
        "heap/return.c",
        "managers/extent_heap/extent_heap.c",
        "managers/shared_memory/robust_heap.c",
    )
]
# Each of these passes costs its file a few instructions a call, in copies and spills.
FOR_SPEED = {
    SOURCES / "heap/get.c": ["-fno-tree-pre", "-fno-tree-forwprop"],
    SOURCES / "heap/release.c": ["-fno-tree-ch"],
    SOURCES / "heap/return.c": ["-fno-tree-ch"],
}

PUBLIC_INCLUDES = [HERE / "include"]
LINK_INPUTS = [HERE / "leon3.ld"]


def library_flags(source: Path, is_shipped: bool) -> list[str]:
    # Handlers and tasks without RTEMS_FLOATING_POINT run with the FPU off.
    fpu = [] if source == HERE / "runtime" / "float.c" else ["-mno-fpu"]
    size = ["-Os"] if is_shipped and source not in FAST else []
    # GCC must not turn the loop inside memset into a call of memset.
    common = ["-fno-tree-loop-distribute-patterns", "-fmerge-all-constants"]
    return [*fpu, *size, *FOR_SPEED.get(source, []), *common]


def configure(context: Any, errata: str | None) -> None:
    env = context.env
    # The macro is for the assembly sources: Debian's GCC defines none of its own for these.
    env.LEON3_ERRATA = [ERRATA[errata], "-DCAD_FIX_STORES"] if errata else []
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
