/*
 * Signals as interrupts. The host's libraries know nothing of tasks, so no task may lose the
 * processor inside one. An interrupt that lands there is served when that call returns.
 */
#include <errno.h>
#include <pthread.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#include "host.h"

#define RETRY_NANOSECONDS 50000L
#ifdef __x86_64__
#define INTERRUPTED_AT(context) ((uintptr_t)(context)->uc_mcontext.gregs[REG_RIP])
#else
#define INTERRUPTED_AT(context) ((uintptr_t)(context)->uc_mcontext.pc)
#endif

extern const char __executable_start[];
extern const char etext[];

static pthread_t kernel_thread;
static timer_t retry_timer;

bool cad_posix_is_in_program(uintptr_t address)
{
    return (address >= (uintptr_t)__executable_start) && (address < (uintptr_t)etext);
}

void cad_posix_signals(sigset_t *set)
{
    (void)sigemptyset(set);
    (void)sigaddset(set, CAD_POSIX_SIGNAL);
    (void)sigaddset(set, CAD_POSIX_NODE_SIGNAL);
}

static void serve_later(void)
{
    const struct itimerspec soon = {.it_value.tv_nsec = RETRY_NANOSECONDS};

    if (!cad_posix_divert_return()) {
        (void)timer_settime(retry_timer, 0, &soon, NULL);
    }
}

/* Both signals are blocked here. A task that this switches to brings its own mask. */
static void on_signal(int number, siginfo_t *information, void *registers)
{
    const ucontext_t *const context = registers;
    const int saved_errno = errno;
    const uint32_t line =
        (information->si_code == SI_TIMER) ? (uint32_t)information->si_value.sival_int : 0U;
    const bool is_masked = cad_posix_level == CAD_IRQ_LEVELS;
    const bool must_wait = !is_masked && !cad_posix_is_in_program(INTERRUPTED_AT(context));

    if (line != 0U) {
        cad_posix_post(line, must_wait && (number == CAD_POSIX_SIGNAL));
    }
    if (!is_masked && cad_posix_has_work(cad_posix_level)) {
        cad_posix_restore_return();
        if (must_wait) {
            serve_later();
        } else {
            /* A node's timer follows the host's clock: a slow host would pile up its frames. */
            if (number == CAD_POSIX_SIGNAL) {
                (void)pthread_sigmask(SIG_SETMASK, &context->uc_sigmask, NULL);
            }
            cad_posix_deliver();
        }
    }
    errno = saved_errno;
}

timer_t cad_posix_timer(clockid_t clock, int signal, uint32_t line)
{
    struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_RESTART};
    struct sigevent event = {
        .sigev_notify = SIGEV_THREAD_ID, .sigev_signo = signal, .sigev_value.sival_int = (int)line};
    timer_t timer = NULL;

    cad_posix_signals(&action.sa_mask);
    event._sigev_un._tid = gettid();
    if ((sigaction(signal, &action, NULL) != 0) || (timer_create(clock, &event, &timer) != 0)) {
        cad_fatal("the host refused a timer", CAD_CALLER_ADDRESS());
    }
    return timer;
}

void cad_posix_signals_start(void)
{
    sigset_t own;

    cad_posix_diversion_start();
    kernel_thread = pthread_self();
    retry_timer = cad_posix_timer(CLOCK_MONOTONIC, CAD_POSIX_SIGNAL, 0U);
    cad_posix_signals(&own);
    (void)pthread_sigmask(SIG_UNBLOCK, &own, NULL);
}

void cad_posix_signal_kernel(void)
{
    (void)pthread_kill(kernel_thread, CAD_POSIX_SIGNAL);
}
