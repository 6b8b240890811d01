import pytest

from cadastre_build import layers

HEADERS = (
    "include/rtems.h",
    "src/heap/tree.h",
    "src/kernel/lock.h",
    "src/managers/region/region.h",
    "src/managers/partition/partition.h",
    "src/api/rtems/translate.h",
    "bsp/leon3/board.h",
)


def judge(root, file, include):
    for name, text in [*((header, "") for header in HEADERS), (file, f"\n# include {include}\n")]:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return list(layers.violations(root, [file]))


@pytest.mark.parametrize(
    ("file", "include"),
    [
        ("src/heap/a.c", "<stdint.h>"),
        ("src/managers/region/a.c", '"managers/region/region.h"'),
        ("src/managers/region/a.c", '"kernel/lock.h"'),
        ("src/api/rtems/a.c", '"managers/region/region.h"'),
        ("verification/suites/a/a.c", '"kernel/lock.h"'),
    ],
)
def test_layers_accept_a_call_downwards(tmp_path, file, include):
    assert judge(tmp_path, file, include) == []


@pytest.mark.parametrize(
    ("file", "include", "header"),
    [
        ("src/heap/a.c", '"kernel/lock.h"', "src/kernel/lock.h"),
        ("src/heap/a.c", '"../kernel/lock.h"', "src/kernel/lock.h"),
        ("src/kernel/a.c", "<rtems.h>", "include/rtems.h"),
        ("src/kernel/a.c", '"board.h"', "bsp/leon3/board.h"),
        ("src/nodes/a.c", '"managers/region/region.h"', "src/managers/region/region.h"),
        ("src/managers/region/a.c", '"api/rtems/translate.h"', "src/api/rtems/translate.h"),
        ("src/managers/a/a.c", '"managers/region/region.h"', "src/managers/region/region.h"),
        ("include/a.h", '"heap/tree.h"', "src/heap/tree.h"),
        ("validation/suites/a/a.c", '"kernel/lock.h"', "src/kernel/lock.h"),
    ],
)
def test_layers_reject(tmp_path, file, include, header):
    assert judge(tmp_path, file, include) == [f"{file}:2: this layer may not include {header}"]


def test_layers_reject_a_new_folder(tmp_path):
    assert "no layer" in judge(tmp_path, "src/misc/a.c", "<stdint.h>")[0]
