"""Which code each bound of spec/bounds/ leaves out. Its text says the same in words."""

from validation.measurements.bounds import loops
from validation.measurements.bounds.longest_path import Facts
from validation.measurements.bounds.loops import never, rounds, within

# Each of these has a bound of its own.
CALL = (
    loops.EVERYWHERE
    | Facts(left_out=frozenset({"cad_dispatch", "cad_clock_tick"}))
    | never("cad_wait_for", "cad_table_make_room")
    | within(never("cad_job_finish"), "cad_region_find")
    | within(Facts(indirect={"cad_job_finish": ()}), "cad_task_create")
)

NO_WAITERS = never("cad_region_serve")
ACCEPTED = never("cad_list_refusal", "cad_region_explain")
PLAIN = never(
    "cad_region_get_hidden",
    "cad_region_return_hidden",
    "cad_region_own",
    "give_up",
    "cad_heap_pass_note",
)
NO_USED_BLOCKS = never("cadastre_heap_get_information")
# Beside the memory and its book it clears a record, and slots and pins of two words an entry.
FIRST_REFERENCE = within(
    rounds(set_words="S / 4 + P / 2 + 6 N + 2200", memset="3"), "cad_shared_attach"
) | within(rounds(set_words="2 N + 32", memset="3"), "cad_attachment_acquire")
OPEN_HEAP = never("take_global_heap", "cad_attachment_release")
WAKING = Facts(indirect={"cad_job_finish": ("wake_most_urgent", "update_loan")})
DELIVERING = Facts(
    rounds={"cad_job_finish": loops.PIECES}, indirect={"cad_job_finish": ("deliver_piece",)}
)
TO_ONE = rounds(cad_job_finish="S / 64 + 2", deliver_in_handler="S / 64 + 2")
# Each format has fewer characters, and nothing that is printed with it has more.
REPORT = rounds(printk="80")

CASES = {
    "wake-all": WAKING,
    "barrier-wait": WAKING,
    "semaphore-obtain": never("cad_job_finish"),
    "queue-send": DELIVERING | TO_ONE,
    "queue-broadcast": DELIVERING,
    "queue-receive": never("cad_job_finish"),
    "usage-report": REPORT,
    "stack-report": REPORT,
    "malloc-next-block": rounds(cad_malloc_next_block="P / 512 + 1"),
    "malloc-check": rounds(cad_malloc_check=f"({loops.CHECK_STEPS}) / 16 + 1"),
    "region-get": PLAIN | loops.ONE_AREA | never("cad_region_wait"),
    "region-get-areas": never("cad_region_wait"),
    "region-return": PLAIN | NO_WAITERS | ACCEPTED,
    "region-return-waiters": ACCEPTED,
    "region-resize": PLAIN | NO_WAITERS | ACCEPTED,
    "region-resize-waiters": ACCEPTED,
    "region-segment-size": ACCEPTED,
    "region-refusal": NO_WAITERS | never("cad_pages_resize"),
    "region-free-information": NO_USED_BLOCKS,
    "region-create": loops.ONE_AREA,
    "region-extend": NO_WAITERS,
    "region-extend-waiters": rounds(cad_list_choose="A", cadastre_heap_largest_free="A + 1"),
    "region-next-block": rounds(cad_region_next_block="P / 512 + 1"),
    "region-check": rounds(cad_region_check=f"({loops.CHECK_STEPS}) / 16 + 1"),
    "partition-get": never("cad_partition_get_other"),
    "partition-return": never("cad_partition_give_other"),
    # Each pass looks at every link twice, eight a step.
    "partition-check": rounds(cad_partition_check="B / 64 + 2"),
    "table-growth": Facts(),
    # A handler holds every task off anyway.
    "hold-off": never("copy_in_handler", "deliver_in_handler"),
    "task-delete": within(never("cad_region_return_hidden"), "give_back"),
    "follow": within(never("cad_job_finish"), "cad_wait_for"),
    "heap-init": loops.ONE_AREA,
    "shared-block": FIRST_REFERENCE | never("cad_shared_heap_open"),
    "shared-heap-open": FIRST_REFERENCE,
    "shared-heap-get": OPEN_HEAP,
    "shared-heap-get-named": OPEN_HEAP,
    "shared-heap-check": Facts(total_calls={"cad_pin_table_find_page": "N"}),
    "ring-init": FIRST_REFERENCE | never("cad_shared_heap_open"),
    "rtheap-init": loops.ONE_AREA | within(loops.CLEARS_BYTES, "cad_shared_get_private"),
    "rtheap-get": never("get_from_new_extent", "cad_shared_enter"),
    "rtheap-extend": within(loops.CLEARS_BYTES, "cad_shared_get_private"),
}

JOBS = ("serve_one", "wake_most_urgent", "update_loan", "deliver_piece")
# For the stretches. No other task runs during a walk, by its promise.
STRETCH = loops.EVERYWHERE | Facts(
    indirect={
        "cad_dispatch": (*JOBS, "destroy"),
        "cad_job_finish": JOBS,
    }
)
UNBOUNDED_HOLD_OFF = ("cadastre_region_walk",)
STEPS = (*STRETCH.indirect["cad_dispatch"], "begin_again")
# They are no calls of the API, and yet mask or lock.
OTHER_ENTRIES = (
    "cad_timer_serve",
    "cad_recursive_acquire",
    "cad_recursive_release",
    "malloc",
    "free",
    "realloc",
    "memalign",
    "malloc_usable_size",
)

# The function behind each macro that runs code, and behind a call that does not return.
FUNCTIONS = {
    "rtems_interrupt_disable": "cad_interrupt_disable",
    "rtems_interrupt_enable": "cad_interrupt_restore",
    "rtems_task_exit": "cad_task_delete",
}
ENDS_THE_SYSTEM = ("rtems_fatal", "rtems_fatal_error_occurred", "rtems_shutdown_executive")
# The C library is outside the evidence.
USES_C_LIBRARY = ("rtems_error",)


def alternatives(name: str) -> list[Facts]:
    """The bound is the largest that any of these gives."""
    facts = (STRETCH if name in ("masked", "hold-off") else CALL) | CASES.get(name, Facts())
    return [facts | path for path in loops.TICK_PATHS] if name in ("tick", "masked") else [facts]
