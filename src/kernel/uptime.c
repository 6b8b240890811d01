#include "kernel/uptime.h"

#include <cadastre/configuration.h>

#include "kernel/boot_step.h"
#include "kernel/clock.h"
#include "kernel/wait.h"

#define HALF_A_WRAP 0x80000000U

static uint64_t start_of_day = (uint64_t)CAD_FIRST_SECOND * CAD_NANOSECONDS_PER_SECOND;
static bool is_day_set;

/* Masked. */
static uint64_t count_ticks(void)
{
    /* It does not wrap, and is less than one wrap old. */
    static uint64_t past_ticks;
    const uint32_t since = cad_clock_ticks - (uint32_t)past_ticks;

    past_ticks += since;
    return past_ticks;
}

static void catch_up(void *timeout)
{
    const cad_irq_level level = cad_irq_disable();

    cad_timeout_start(timeout, (uint32_t)count_ticks() + HALF_A_WRAP);
    cad_irq_restore(level);
}

static void start_uptime(void)
{
    static cad_timeout reminder = {.routine = &catch_up, .item = &reminder};

    catch_up(&reminder);
}

CAD_BOOT_STEP static const cad_boot_step uptime_step = &start_uptime;

uint64_t cad_uptime(void)
{
    static uint64_t latest;
    const cad_irq_level level = cad_irq_disable();
    const uint64_t microseconds =
        (count_ticks() * cadastre_config.microseconds_per_tick) + cad_port_clock_elapsed();

    /* A handler may ask between the clock's interrupt and the counting of its tick. */
    if (microseconds > latest) {
        latest = microseconds;
    }
    const uint64_t now = latest;

    cad_irq_restore(level);
    return now * 1000U;
}

uint64_t cad_time_of_day(void)
{
    const cad_irq_level level = cad_irq_disable();
    const uint64_t now = start_of_day + cad_uptime();

    cad_irq_restore(level);
    return now;
}

bool cad_time_of_day_is_set(void)
{
    return is_day_set;
}

void cad_time_of_day_set(uint64_t nanoseconds)
{
    const cad_irq_level level = cad_irq_disable();

    start_of_day = nanoseconds - cad_uptime();
    is_day_set = true;
    cad_irq_restore(level);
}

cad_status cad_sleep(uint64_t nanoseconds)
{
    const uint64_t tick = (uint64_t)cadastre_config.microseconds_per_tick * 1000U;
    cad_status status = cadastre_config.has_clock ? CAD_OK : CAD_WRONG_STATE;
    uint64_t left = 0U;

    if (nanoseconds != 0U) {
        /* What has gone by of this tick does not count. */
        left = (nanoseconds / tick) +
               ((((nanoseconds % tick) + (cad_uptime() % tick)) + (tick - 1U)) / tick);
    }
    do {
        const uint32_t ticks = (left < HALF_A_WRAP) ? (uint32_t)left : HALF_A_WRAP;

        status = (status == CAD_OK) ? cad_task_sleep(ticks) : status;
        left -= ticks;
    } while ((left != 0U) && (status == CAD_OK));
    return status;
}
