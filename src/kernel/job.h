/*
 * Work that is too long for one stretch, such as waking many tasks. A job has a priority but no
 * stack: the dispatcher runs it one bounded step at a time, with the lock held, whenever no ready
 * task is more urgent. So it goes on whatever befalls the task or the handler that posted it.
 */
#ifndef CAD_KERNEL_JOB_H
#define CAD_KERNEL_JOB_H

#include "kernel/priority_queue.h"

/* A step must end its job, or leave less to do. */
typedef void (*cad_job_step)(void *subject);

typedef struct {
    cad_priority_entry entry;
    volatile cad_job_step step; /* NULL unless the job is posted */
    void *subject;
} cad_job;

extern cad_priority_queue cad_jobs;

/* Interrupts are masked for these. CAD_NO_PRIORITY ends the job. */
void cad_job_post(cad_job *job, cad_job_step step, void *subject, uint32_t priority);
void cad_job_set_priority(cad_job *job, uint32_t priority);

/* Makes a posted job at least this urgent. */
static inline void cad_job_raise(cad_job *job, uint32_t priority)
{
    if (priority < job->entry.priority) {
        cad_job_set_priority(job, priority);
    }
}

/* Runs what is left of the job as part of the calling task. Locked, with preemption points. */
void cad_job_finish(const cad_job *job);

#endif
