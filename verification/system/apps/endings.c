/* Ends in the way that the macro ENDING names. */
#include <assert.h>
#include <rtems.h>
#include <rtems/bspIo.h>

#ifndef __sparc__
#include <sys/resource.h>
#endif

enum {
    success,
    exit_3,
    exit_256,
    bad_address,
    bad_instruction,
    division,
    wide_division,
    assertion,
    recursion,
    large_frame,
    large_frame_in_other_task,
    spinning,
    sleeping,
    init_returns,
    no_host_memory,
    small_workspace,
    many_objects,
    large_init_stack,
};

static volatile uint32_t zero;
static volatile uint64_t sink = 1ULL << 40;

static void recurse(void)
{
    if (++sink != 0) {
        recurse();
    }
    sink--;
}

static __attribute__((noinline)) void fill_large_frame(void)
{
    volatile uint8_t bytes[300 * 1024];

    for (size_t index = 0; index < sizeof(bytes); index++) {
        bytes[index] = 0xEE;
    }
}

static rtems_task overflow_and_exit(rtems_task_argument unused)
{
    (void)unused;
    fill_large_frame();
    rtems_task_exit();
}

static rtems_task Init(rtems_task_argument ending)
{
    rtems_id id = 0;

    printk("no line end");
    switch (ending) {
    case exit_3:
        rtems_shutdown_executive(3);
    case exit_256:
        rtems_shutdown_executive(256);
    case bad_address:
        sink = *(volatile uint32_t *)(uintptr_t)(zero + 4098);
        break;
    case bad_instruction:
        __builtin_trap();
    case division:
        sink = 7 / zero;
        break;
    case wide_division:
        sink /= zero;
        break;
    case assertion:
        assert(zero == 1);
        break;
    case recursion:
        recurse();
        break;
    case large_frame:
        fill_large_frame();
        break;
    case large_frame_in_other_task:
        (void)rtems_task_create(1, 9, 0, RTEMS_DEFAULT_MODES, RTEMS_DEFAULT_ATTRIBUTES, &id);
        (void)rtems_task_start(id, overflow_and_exit, 0);
        (void)rtems_task_wake_after(2);
        break;
#ifndef __sparc__
    case no_host_memory: {
        struct rlimit limit;

        (void)getrlimit(RLIMIT_AS, &limit);
        (void)setrlimit(RLIMIT_AS, &(struct rlimit){0, limit.rlim_max});
        const rtems_status_code status = rtems_task_create(1, 9, 0, 0, 0, &id);

        (void)setrlimit(RLIMIT_AS, &limit);
        rtems_shutdown_executive(status);
    }
#endif
    case spinning:
        while (zero == 0) {
        }
        break;
    case init_returns:
        return;
    case sleeping:
        rtems_task_exit();
    default:
        break;
    }
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS (ENDING == many_objects ? 60000 : 2)
#define CONFIGURE_EXECUTIVE_RAM_SIZE (ENDING == small_workspace ? 16 : 1024 * 1024)
#define CONFIGURE_INIT_TASK_STACK_SIZE (ENDING == large_init_stack ? 2 * 1024 * 1024 : 0)
#define CONFIGURE_INIT_TASK_ARGUMENTS ENDING
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
