/* The model of the interrupt controller can have a handler run at the end of a masked stretch. */
#include "host.h"
#include "kernel/clock.h"
#include "managers/message_queue/message_queue.h"
#include "support.h"

#define LINE 9U

static rtems_id id;
static rtems_id receiver;

static void serve(void *call)
{
    ((call_function)call)();
}

static void install(call_function call)
{
    REQUIRE_OK(
        rtems_interrupt_handler_install(LINE, "", RTEMS_INTERRUPT_SHARED, serve, (void *)call));
}

static void receive_it(uintptr_t letter)
{
    char copy[8] = "";
    size_t size = 0U;

    CHECK_OK(rtems_message_queue_receive(id, copy, &size, RTEMS_WAIT, RTEMS_NO_TIMEOUT));
    CHECK_TEXT(copy, "for all");
    note(letter);
}

static void broadcast(void)
{
    uint32_t count = 0U;

    CHECK_OK(rtems_message_queue_broadcast(id, "for all", 8U, &count));
}

static void lower_receiver(void)
{
    set_priority(receiver, LAZY + 2U);
}

static cad_wait_queue *begin_broadcast(void)
{
    receiver = spawn(LAZY, receive_it, 'a');
    let_others_run();
    call_in_handler(broadcast);
    return &((cad_message_queue *)cad_table_find(&cad_message_queues, id))->receivers.queue;
}

CASE("rtems/queue/receiver-changes")
{
    REQUIRE_OK(rtems_message_queue_create(NAME, 1U, 8U, RTEMS_PRIORITY, &id));
    (void)spawn(LAZY + 1U, receive_it, 'b');
    const cad_job *const job = &begin_broadcast()->job;

    install(lower_receiver);
    cad_relock();
    cad_posix_post(LINE, false);
    job->step(job->subject);
    cad_unlock();
    CHECK_OK(rtems_interrupt_handler_remove(LINE, serve, (void *)lower_receiver));
    let_others_run();
    CHECK_TEXT(take_notes(), "ba");

    const cad_wait_queue *const waiters = begin_broadcast();

    CHECK_OK(rtems_task_delete(receiver));
    let_others_run();
    CHECK(!waiters->is_closed);
    delete_spawned();
}

static void reset_timer(void)
{
    CHECK_OK(rtems_timer_reset(id));
}

/* The next masked stretch is the one in which the tick takes the other timer. */
static void fire(rtems_id timer, void *letter)
{
    note((uintptr_t)letter);
    if (timer != id) {
        cad_posix_post(LINE, false);
    }
}

static void tick(void)
{
    cad_clock_tick(NULL);
}

CASE("rtems/timer/set-while-due")
{
    rtems_id first = RTEMS_ID_NONE;

    CHECK_OK(rtems_interrupt_vector_disable(6U));
    install(reset_timer);
    REQUIRE_OK(rtems_timer_create(NAME, &first));
    REQUIRE_OK(rtems_timer_create(NAME, &id));
    CHECK_OK(rtems_timer_fire_after(first, 1U, fire, (void *)'1'));
    CHECK_OK(rtems_timer_fire_after(id, 1U, fire, (void *)'2'));
    call_in_handler(tick);
    CHECK_TEXT(take_notes(), "1");
    call_in_handler(tick);
    call_in_handler(tick);
    CHECK_TEXT(take_notes(), "2");
    CHECK_OK(rtems_interrupt_handler_remove(LINE, serve, (void *)reset_timer));
}
