/* Rate-monotonic periods. Each belongs to the task that created it. */
#ifndef CAD_PERIOD_H
#define CAD_PERIOD_H

#include "kernel/object.h"

typedef enum {
    CAD_PERIOD_INACTIVE,
    CAD_PERIOD_ACTIVE,
    CAD_PERIOD_EXPIRED
} cad_period_state;

/* The times are in nanoseconds, since the owner last began a job on time. */
typedef struct {
    uint32_t owner;
    cad_period_state state;
    uint32_t postponed;
    uint64_t time;
    uint64_t processor_time;
} cad_period_report;

extern cad_table cad_periods;

cad_status cad_period_create(uint32_t name, uint32_t *id);
cad_status cad_period_delete(uint32_t id);
cad_status cad_period_cancel(uint32_t id);

/* Waits for the end of this period, and gives the next one its length. Length 0 only asks. */
cad_status cad_period_next(uint32_t id, uint32_t length);

/* Works in a handler too. */
cad_status cad_period_describe(uint32_t id, cad_period_report *report);

#endif
