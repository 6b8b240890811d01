/*
 * A busy region with two waiters, and the account of who holds what in it.
 *
 * In pages, from the bottom: a hole of 10, the block (60), a hole of 10, the spare (45), and a
 * segment that fills the rest. The first waiter wants 40 within one tick, and the second wants 20.
 */
#ifndef INTERRUPTS_BUSY_REGION_H
#define INTERRUPTS_BUSY_REGION_H

#include "interrupts/sweep.h"

#define PAGE 16U

typedef struct {
    rtems_id task;
    uint32_t pages;
    rtems_interval timeout;
    void *segment;
    rtems_status_code status;
    uint32_t endings;
    bool is_waiting;
} request;

typedef struct {
    rtems_id region;
    void *block; /* a segment is NULL once it has been returned */
    void *spare;
    void *filler;
    request first;
    request second;
    request by_caller;
    request by_rival;
} busy_region;

typedef struct {
    uint32_t served;
    uint32_t timed_out;
} wait_outcomes;

extern busy_region busy;
/* Of the requests with a timeout, since a test last cleared this. */
extern wait_outcomes busy_outcomes;

void busy_open(rtems_task_priority waiter_priority);

/* Checks that no memory is lost or held twice and that no waiter is left behind, then cleans up. */
void busy_close(void);

void busy_get(request *order, uint32_t pages, rtems_option option, rtems_interval timeout);
void busy_return(void **segment);
/* With an area that is apart from the first, and has a few pages less than this. */
void busy_extend(uint32_t pages);
void busy_delete_waiter(request *order);

#endif
