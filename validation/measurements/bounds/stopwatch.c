#include "stopwatch.h"

#include <rtems/bspIo.h>
#include <string.h>

#include "background.h"

#define GPTIMER ((volatile uint32_t *)0x80000300U)
#define ENABLE_RESTART_LOAD 7U
#define WINDOWS 7U

enum {
    SCALER,
    SCALER_RELOAD,
    COUNTER = 8,
    RELOAD,
    CONTROL
};

typedef uint32_t (*directive_type)(uintptr_t, uintptr_t, uintptr_t, uintptr_t, uintptr_t, uintptr_t,
                                   uintptr_t);

uint8_t arena[17U * MIB] RTEMS_ALIGNED(4096);
volatile uint32_t stopwatch_last;

static struct {
    const char *bound;
    uint32_t instructions;
} worst[48];
static uint32_t overhead;
static volatile uint32_t started;

void stopwatch_need(bool holds, const char *file, int line)
{
    if (!holds) {
        printk("%s:%d does not hold\n", file, line);
        rtems_shutdown_executive(1U);
    }
}

void stopwatch_note(const char *bound, uint32_t instructions)
{
    uint32_t index = 0U;

    if (SAMPLING) {
        return;
    }
    /* Two copies of one name only make two lines of the report. */
    while ((worst[index].bound != NULL) && (worst[index].bound != bound)) {
        index++;
        NEED(index < COUNT(worst));
    }
    worst[index].bound = bound;
    if (instructions > worst[index].instructions) {
        worst[index].instructions = instructions;
    }
}

void stopwatch_report(quantities values)
{
    if (SAMPLING) {
        worst[0].bound = "hold-off+dispatch";
        worst[0].instructions = sampler_take();
    }
    for (uint32_t index = 0U; (index < COUNT(worst)) && (worst[index].bound != NULL); index++) {
        printk("%s %u bytes=%u P=%u A=%u W=%u B=%u N=%u G=%u S=%u H=%u D=%u T=%u\n",
               worst[index].bound, (unsigned)worst[index].instructions, (unsigned)values.bytes,
               (unsigned)values.pages, (unsigned)values.areas, (unsigned)values.waiters,
               (unsigned)values.blocks, (unsigned)values.objects, (unsigned)values.growth,
               (unsigned)values.size, (unsigned)values.chain, (unsigned)values.due,
               (unsigned)values.callers);
        worst[index].bound = NULL;
        worst[index].instructions = 0U;
    }
}

static __attribute__((noinline)) uint32_t descend(void (*directive)(void), const uintptr_t *word,
                                                  uint32_t frames)
{
    if (frames > 1U) {
        const uint32_t status = descend(directive, word, frames - 1U);

        __asm__ volatile(""); /* Keeps the frame. */
        return status;
    }
    GPTIMER[CONTROL] = ENABLE_RESTART_LOAD;
    started = GPTIMER[COUNTER];
    const uint32_t status =
        ((directive_type)directive)(word[0], word[1], word[2], word[3], word[4], word[5], word[6]);
    const uint32_t now = GPTIMER[COUNTER];

    /* 40.96 ticks an instruction. */
    stopwatch_last = (uint32_t)((((uint64_t)(started - now) * 25U) + 512U) / 1024U) - overhead;
    return status;
}

uint32_t stopwatch_call(const char *bound, void (*directive)(void), const arguments *values)
{
    const bool masks =
        !SAMPLING && ((bound == NULL) || (memchr(bound, '+', strlen(bound)) == NULL));
    rtems_interrupt_level level = 0U;

    if (masks) {
        rtems_interrupt_disable(level);
    }
    const uint32_t status = descend(directive, values->word, WINDOWS);

    if (masks) {
        rtems_interrupt_enable(level);
    }
    if (bound != NULL) {
        stopwatch_note(bound, stopwatch_last);
    }
    return status;
}

uint32_t draw(uint32_t range)
{
    static uint32_t state = 2463534242U * SEED;

    state ^= state << 13U;
    state ^= state >> 17U;
    state ^= state << 5U;
    return state % range;
}

static void return_at_once(void) {}

static rtems_task Init(rtems_task_argument unused)
{
    (void)unused;
    background_start();
    GPTIMER[SCALER_RELOAD] = 0U;
    GPTIMER[SCALER] = 0U;
    GPTIMER[RELOAD] = UINT32_MAX;
    (void)TIMED(NULL, return_at_once, 0U);
    /* The return and its delay slot belong to a directive. */
    overhead = stopwatch_last - 2U;

    if (SAMPLING) {
        sampler_start();
    } else {
        attack_tasks();
        attack_support();
        attack_bare_heap();
    }
    attack_managers();
    attack_malloc();
    attack_inspection();
    attack_rtai();
    attack_heap_states();
    attack_waiters();
    attack_objects();
    rtems_shutdown_executive(0U);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_EXECUTIVE_RAM_SIZE (16U * MIB)
#define CONFIGURE_UNLIMITED_OBJECTS
#define CONFIGURE_UNLIMITED_ALLOCATION_SIZE 8U
#define CONFIGURE_INIT_TASK_PRIORITY INIT_PRIORITY
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_PREEMPT
#define CONFIGURE_INIT_TASK_ATTRIBUTES RTEMS_FLOATING_POINT
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
