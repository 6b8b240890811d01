/* Two kernels, each a process with tasks that preempt each other, in one heap. */
#include <assert.h>
#include <rtai_shm.h>
#include <rtems.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define HEAP 1UL
#define SIZE 65536
#define BOARD 2UL
#define CHUNK 3UL
#define PREEMPTIONS 100

static volatile int *preemptions; /* of each kernel */
static int me;

static void replace_chunk(unsigned char **chunk, unsigned char mark)
{
    void *const named = rt_named_halloc(CHUNK, 1);

    if (*chunk != NULL) {
        assert(**chunk == mark && memcmp(*chunk, &(*chunk)[1], mark - 1U) == 0);
        rt_hfree(*chunk);
    }
    *chunk = rt_halloc(mark);
    assert(*chunk != NULL && named != NULL);
    memset(*chunk, mark, mark);
    rt_named_hfree(named);
}

static void work(unsigned char mark, rtems_interval pause)
{
    unsigned char *chunk = NULL;

    while (preemptions[0] < PREEMPTIONS || preemptions[1] < PREEMPTIONS) {
        if (pause != 0) {
            rtems_task_wake_after(pause);
            preemptions[me]++;
        }
        replace_chunk(&chunk, (unsigned char)(mark + me));
    }
    rt_hfree(chunk);
}

static rtems_task background(rtems_task_argument init)
{
    assert(rt_heap_open(HEAP, 0, USE_VMALLOC) != NULL);
    work(50, 0);
    rtems_event_send((rtems_id)init, RTEMS_EVENT_0);
    rtems_task_exit();
}

static rtems_task Init(rtems_task_argument argument)
{
    void *const heap = rt_heap_open(HEAP, SIZE, USE_VMALLOC);
    rtems_event_set events;
    rtems_id task;
    pid_t other;
    int status;

    (void)argument;
    me = getenv("SECOND_KERNEL") != NULL;
    preemptions = rt_shm_alloc(BOARD, 1, USE_VMALLOC);
    assert(heap != NULL && preemptions != NULL);
    if (me == 0) {
        setenv("SECOND_KERNEL", "1", 1);
        assert(posix_spawn(&other, "/proc/self/exe", NULL, NULL, (char *[]){"second", NULL},
                           environ) == 0);
    }
    assert(rtems_task_create(rtems_build_name('B', 'A', 'C', 'K'), 20, 8192, RTEMS_DEFAULT_MODES,
                             RTEMS_DEFAULT_ATTRIBUTES, &task) == RTEMS_SUCCESSFUL);
    assert(rtems_task_start(task, background, rtems_task_self()) == RTEMS_SUCCESSFUL);
    work(100, 1);
    rtems_event_receive(RTEMS_EVENT_0, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &events);
    if (me == 0) {
        assert(waitpid(other, &status, 0) == other && status == 0);
        assert(cadastre_rtai_heap_check(HEAP) && rt_halloc(SIZE) == heap);
    }
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_MICROSECONDS_PER_TICK 1000
#define CONFIGURE_MAXIMUM_TASKS 2
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
