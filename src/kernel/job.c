#include "kernel/job.h"

#include "kernel/lock.h"

cad_priority_queue cad_jobs;

void cad_job_post(cad_job *job, cad_job_step step, void *subject, uint32_t priority)
{
    job->entry.item = job;
    job->step = step;
    job->subject = subject;
    cad_job_set_priority(job, priority);
}

void cad_job_set_priority(cad_job *job, uint32_t priority)
{
    if (priority == CAD_NO_PRIORITY) {
        job->step = NULL;
    }
    cad_request_dispatch();
    cad_priority_place(&cad_jobs, &job->entry, priority);
}

void cad_job_finish(const cad_job *job)
{
    for (;;) {
        cad_preemption_point();
        const cad_job_step step = job->step;

        if (step == NULL) {
            break;
        }
        step(job->subject);
    }
}
