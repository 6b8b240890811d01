"""How to compile and link for LEON3."""

from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
DEFAULT_TOOLCHAIN = "sparc64-linux-gnu-"
ERRATA = {"gr712rc": "-mfix-gr712rc", "ut699": "-mfix-ut699"}
SOURCES = HERE.parents[1] / "src"
# The compiler was built for Linux, and portable code would take its word for it.
LINUX_MACROS = ("__linux__", "__linux", "linux", "__gnu_linux__", "__unix__", "__unix", "unix")
# There is no run-time library for exceptions or type information.
CXX_FLAGS = ["-fno-exceptions", "-fno-rtti"]
LIBRARIES: list[str] = []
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
        "managers/message_queue/transfer.c",
        "managers/semaphore/semaphore.c",
        "managers/timer/timer.c",
        "managers/shared_memory/robust_heap.c",
    )
]
# Each of these passes costs its file a few instructions a call, in copies and spills.
FOR_SPEED = {
    SOURCES / "heap/get.c": ["-fno-tree-pre", "-fno-tree-forwprop"],
    SOURCES / "heap/release.c": ["-fno-tree-ch"],
    SOURCES / "heap/return.c": ["-fno-tree-ch"],
}
# These passes copy code, even at -Os.
NO_COPIES = [
    "-fno-thread-jumps",
    "-fno-tree-dominator-opts",
    "-fno-tree-vrp",
    "-fno-tree-pre",
    "-fno-tree-sink",
    "-fno-move-loop-invariants",
]
MASK_BY_CALL = ["-DCAD_MASK_BY_CALL"]
FOR_SIZE = {
    HERE / "context.c": MASK_BY_CALL,
    HERE / "interrupt.c": MASK_BY_CALL,
    SOURCES / "kernel/protection.c": MASK_BY_CALL,
    SOURCES / "kernel/scheduler.c": MASK_BY_CALL,
    SOURCES / "kernel/task_control.c": MASK_BY_CALL,
    SOURCES / "kernel/wait.c": MASK_BY_CALL,
    SOURCES / "managers/region/wait.c": NO_COPIES + MASK_BY_CALL,
}

# The few standard headers of a program without the C library.
FREESTANDING = HERE / "include"
SOURCE_FOLDERS = [HERE]
LINK_INPUTS = [HERE / "leon3.ld"]


def library_flags(source: Path, is_shipped: bool) -> list[str]:
    # Handlers and tasks without RTEMS_FLOATING_POINT run with the FPU off.
    fpu = [] if source == HERE / "runtime" / "float.c" else ["-mno-fpu"]
    size = ["-Os"] if is_shipped and source not in FAST else []
    # GCC must not turn the loop inside memset into a call of memset.
    common = ["-fno-tree-loop-distribute-patterns", "-fmerge-all-constants"]
    return [*fpu, *size, *FOR_SPEED.get(source, []), *FOR_SIZE.get(source, []), *common]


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
        "-mlong-double-64",
        "-ffreestanding",
        "-fno-pic",
        "-fno-pie",
        "-fno-stack-protector",
        "-fno-asynchronous-unwind-tables",
        *(f"-U{macro}" for macro in LINUX_MACROS),
        # Only the compiler's own headers, and those last: the others describe Linux's C library.
        "-nostdinc",
        f"-idirafter{env.LEON3_GCC_INCLUDE}",
    ]


def freestanding_flags(headers: Path = FREESTANDING) -> list[str]:
    """Without a C library, GCC's <limits.h> must not look for another."""
    return [f"-I{headers}", "-D_LIBC_LIMITS_H_"]


def link_flags(env: Any, script_folder: Path) -> list[str]:
    return [
        *_machine(env),
        "-no-pie",
        "-nostdlib",
        "-static",
        f"-T{script_folder}/leon3.ld",
        "-Wl,--gc-sections,--build-id=none,-z,noexecstack",
    ]
