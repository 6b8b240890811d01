/* The library's state for each task, errno among it. A handler shares that of the running task. */
#include <reent.h>
#include <stdlib.h>

#include "board.h"
#include "kernel/boot_step.h"
#include "kernel/task.h"

static _Thread_local struct _reent state;

const uintptr_t cad_leon3_library_data_size = sizeof(state);

struct _reent *__getreent(void)
{
    if (state._stdout == NULL) {
        _REENT_INIT_PTR_ZEROED(&state);
    }
    return &state;
}

/* An image without malloc has nothing to free. */
#pragma weak free

static void free_list(struct _Bigint *first)
{
    while (first != NULL) {
        struct _Bigint *const next = first->_next;

        free(first);
        first = next;
    }
}

/* The conversions of floating-point numbers keep their work space. */
static void free_work_space(cad_task *task, bool restarts)
{
    const uintptr_t offset = (uintptr_t)&state - (uintptr_t)cad_executing()->context.thread_pointer;
    struct _reent *const own = (struct _reent *)((uintptr_t)task->context.thread_pointer + offset);

    (void)restarts;
    if (!task->context.has_begun || (&free == NULL)) {
        return;
    }
    for (size_t size = 0U; (own->_freelist != NULL) && (size <= (sizeof(size_t) * 8U)); size++) {
        free_list(own->_freelist[size]);
    }
    free_list(own->_p5s);
    free(own->_freelist);
    free(own->_result);
    free(own->_cvtbuf);
    task->context.has_begun = false;
}

static void observe_tasks(void)
{
    static cad_task_observer observer = {.on_end = &free_work_space};

    cad_task_observe(&observer);
}

CAD_BOOT_STEP static const cad_boot_step step = &observe_tasks;
