from cadastre_build import ROOT
from verification.system.support import succeed

HEAP = ("-Iinclude", "-Isrc", *sorted((ROOT / "src" / "heap").glob("*.c")))
STRICT = ("-std=c11", "-Wall", "-Wextra", "-Werror")


def test_example_runs_with_the_heap_alone(tmp_path):
    succeed("gcc", *STRICT, *HEAP, "doc/examples/bare_heap.c", "-o", tmp_path / "bare_heap")
    lines = succeed(tmp_path / "bare_heap").splitlines()
    assert lines[:5] == [
        "1000 bytes: granted",
        "6000 bytes: refused",
        "6000 bytes after extending: granted",
        "first release: accepted",
        "second release: refused",
    ]
    assert [line.split() for line in lines[5:8]] == [
        ["0", "128", "free"],
        ["128", "1024", "used"],
        ["1152", "6016", "used"],
    ]


def test_heap_needs_no_library_on_leon3(tmp_path):
    target = ("-m32", "-mcpu=leon3", "-O2", "-ffreestanding", "-fno-pic", "-nostdlib", "-r")
    succeed("sparc64-linux-gnu-gcc", *STRICT, *target, *HEAP, "-o", tmp_path / "heap.o")
    needed = succeed("sparc64-linux-gnu-nm", "--undefined-only", "-j", tmp_path / "heap.o")
    assert set(needed.split()) <= {"memcpy", "memset"}
