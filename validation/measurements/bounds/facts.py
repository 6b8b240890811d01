"""What the source says about each loop, and which code each stated bound leaves out.

spec/bounds.yaml explains the letters. A round is one execution of a loop's body.
"""

import re
from collections.abc import Mapping
from pathlib import Path

from cadastre_build import ROOT
from validation.measurements.bounds.longest_path import Facts

CHUNKS = "P / 32 + 1"

ROUNDS = {
    # The tree. A descent starts on the top level, and its test is at the bottom of the loop.
    "cad_tree_descend": "L - 2",
    "cad_tree_raise": "L",
    "cad_tree_lower": "L",
    # On each level it passes three siblings and then climbs; the top level has one less.
    "cad_tree_next": "4 L - 1",
    # The list of areas.
    "cad_list_find": "A - 1",
    "cad_list_choose": "A - 1",
    "cadastre_heap_capacity": "A",
    "cadastre_heap_largest_free": "A",
    "cadastre_heap_walk": "A",
    # Waiters.
    "cad_region_serve": "W",
    "enqueue": "W",
    "start_timeout": "T",
    # The scheduler: 256 priorities in words of 32, and seven windows to spill.
    "best_task": "8",
    "first_priority": "5",
    "cad_leon3_switch": "6",
    "cad_leon3_stack_has_overflowed": "4",
    # The directive posts one dispatch. Updates and timeouts are the cost of their interrupts.
    "run_posted_work": "1",
    "cad_run_deferred_updates": "0",
    "cad_wait_expire_timeouts": "0",
    # Object tables.
    "cad_table_ident": "N",
    "grow_table": "N",
    # Creation. An area has at most 2^28 pages, and so its first leaf is at most 4^11.
    "cad_layout_plan": "29",
    "cad_book_first_leaf": "10",
    "clear_chunks": CHUNKS,
    # The nodes above the leaves are at most 4/3 as many as the leaves.
    "cad_tree_clear": "7 + 7 P / 96",
    "cad_free_list_init": "B",
    # Extension. It adds one area at most, and each merge takes one away.
    "find_neighbours": "A",
    "cadastre_heap_extend": "A + 1",
    "merge_a_pair": "A",
    "cad_placement_find": "8",
    "place_most": "28",
    "build": "2",
    "cad_rebuild": "2",
    "transfer_masks": CHUNKS,
    "link_and_file": CHUNKS,
    # The compiler calls these for structures, of which a merge's inventory is the largest.
    "memset": "32",
    "copy_upwards": "32",
}

TOTAL_ROUNDS = {
    "cadastre_heap_walk/2": "B",
    # For each merge: the chunks of two areas, and the block ends with up to three new gaps.
    "pack": f"A ({CHUNKS} + 1)",
    "move": f"2 A ({CHUNKS} + 1)",
    "link_and_file/2": "A (B + 4)",
}

TOTAL_CALLS = {
    "cad_rebuild": "A",
    # The new memory tries 2 A - 1 merges at most, and then the pairs are tried A times A at most.
    "cad_placement_find": "A A + 2 A - 1",
}

# The bounds are for a single node, which has no services to call.
INDIRECT = {"cadastre_heap_walk": "count_used"} | dict.fromkeys(
    [
        "run_posted_work",
        "cad_partition_create",
        "cad_partition_ident",
        "cad_partition_delete",
        "cad_partition_get",
        "cad_partition_return",
    ]
)

# What only the deferred updates and the timeouts call.
POSTED_BY_INTERRUPTS = (
    "cad_cancel_update",
    "cad_event_satisfy",
    "cad_scheduler_set_priority",
    "cad_wait_reorder",
    "tell_observer",
)

NO_SWITCH = ("cad_settle",)
NO_WAITERS = (*NO_SWITCH, "cad_region_serve")
NO_CHOICE = ("cad_pages_largest",)
ONE_AREA = {"cad_list_find": "0", "cad_list_choose": "0", "cadastre_heap_capacity": "1"}
ACCEPTED = ("cad_pages_is_free",)
NO_GROWTH = ("grow_table",)
# The workspace is one area, whose tree has 12 levels at most.
WORKSPACE = ONE_AREA | {
    "cad_tree_descend": "10",
    "cad_tree_raise": "12",
    "cad_tree_lower": "12",
}


def _functions_with_loops() -> frozenset[str]:
    """Relies on the layout that clang-format enforces."""
    paths = (p for folder in ("src", "bsp/leon3") for p in (ROOT / folder).rglob("*.[ch]"))
    text = re.sub(r"/\*.*?\*/", "", "".join(map(Path.read_text, paths)), flags=re.S)
    functions = re.findall(r"(\w+)\([^;{}]*\)\n\{(\n.*?)\n\}", text, flags=re.S)
    loop = r"\n( +)(for \(|while \(|do \{).*"
    kinds = {"": loop, "/2": loop + r"(\n\1 .*|\n)*?\n\1 +(for \(|while \(|do \{)"}
    return frozenset(
        name + suffix
        for name, body in functions
        for suffix, pattern in kinds.items()
        if re.search(pattern, body)
    )


LOOPING = _functions_with_loops()


def _facts(*never: str, rounds: Mapping[str, str] | None = None) -> Facts:
    excluded = frozenset({"cad_fatal", *POSTED_BY_INTERRUPTS, *never})
    known = ROUNDS | dict(rounds or {})
    return Facts(known, TOTAL_ROUNDS, TOTAL_CALLS, INDIRECT, excluded, LOOPING)


CASES = {
    "region-get": _facts(*NO_SWITCH, *NO_CHOICE, "cad_wait_in_queue", rounds=ONE_AREA),
    "region-get-areas": _facts(*NO_SWITCH, "cad_wait_in_queue"),
    "region-get-waiting": _facts(*NO_SWITCH),
    "region-return": _facts(*NO_WAITERS, *ACCEPTED),
    "region-return-waiters": _facts(*ACCEPTED),
    "region-resize": _facts(*NO_WAITERS, *ACCEPTED),
    "region-resize-waiters": _facts(*ACCEPTED),
    "region-segment-size": _facts(*NO_SWITCH, *ACCEPTED),
    "region-refusal": _facts(*NO_WAITERS, "cad_pages_resize", "cad_tree_raise", "cad_tree_lower"),
    "region-free-information": _facts(*NO_SWITCH, "cadastre_heap_get_information"),
    "region-information": _facts(*NO_SWITCH),
    "region-create": _facts(*NO_SWITCH, *NO_GROWTH, rounds=ONE_AREA),
    "region-extend": _facts(*NO_SWITCH, "cad_region_serve"),
    "region-extend-waiters": _facts(
        rounds={"cad_list_choose": "A", "cadastre_heap_largest_free": "A + 1"}
    ),
    "region-delete": _facts(*NO_SWITCH),
    "ident": _facts(*NO_SWITCH),
    "partition-get": _facts(),
    "partition-return": _facts(),
    "partition-create": _facts(*NO_SWITCH, *NO_GROWTH, *NO_CHOICE, rounds=WORKSPACE),
    "partition-delete": _facts(*NO_SWITCH, *ACCEPTED, rounds=WORKSPACE),
    # A region, the larger object, has 24 words. A return of NULL is outside, and so not looked up.
    "table-growth": _facts(*NO_CHOICE, *ACCEPTED, rounds=WORKSPACE | {"memset": "24 G"}),
}
