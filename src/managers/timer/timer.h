/* Timers. A routine runs in the handler of the tick, or in the server: a task of its own. */
#ifndef CAD_TIMER_H
#define CAD_TIMER_H

#include "kernel/task.h"

typedef void (*cad_timer_routine)(uint32_t id, void *argument);

typedef struct {
    uint32_t ticks; /* 0 until the timer is first set */
    cad_timer_routine routine;
    void *argument;
    bool in_server;
} cad_timer_setting;

extern cad_table cad_timers;

cad_status cad_timer_create(uint32_t name, uint32_t *id);
cad_status cad_timer_delete(uint32_t id);

/* These two work in a handler too. Without a setting, the timer starts anew with its last one. */
cad_status cad_timer_start(uint32_t id, const cad_timer_setting *setting);
cad_status cad_timer_cancel(uint32_t id);

/* Claims the one server for the caller, who then creates its task or gives the claim up. */
bool cad_timer_claim_server(void);
void cad_timer_conclude_server(bool is_started);
bool cad_timer_has_server(void);
void cad_timer_serve(uintptr_t unused);

#endif
