#include <rtems/timer.h>

#include "api/rtems/task_settings.h"
#include "api/rtems/translate.h"
#include "kernel/lock.h"
#include "managers/timer/timer.h"

rtems_status_code rtems_timer_create(rtems_name name, rtems_id *id)
{
    const rtems_status_code status = cad_rtems_check_creation(name, id);

    return (status == RTEMS_SUCCESSFUL) ? cad_to_rtems(cad_timer_create(name, id)) : status;
}

rtems_status_code rtems_timer_ident(rtems_name name, rtems_id *id)
{
    return cad_rtems_ident(&cad_timers, name, CAD_LOCAL_NODE, id);
}

rtems_status_code rtems_timer_delete(rtems_id id)
{
    return cad_to_rtems(cad_timer_delete(id));
}

rtems_status_code rtems_timer_cancel(rtems_id id)
{
    return cad_to_rtems(cad_timer_cancel(id));
}

rtems_status_code rtems_timer_reset(rtems_id id)
{
    return cad_to_rtems(cad_timer_start(id, NULL));
}

static inline rtems_status_code fire_after(rtems_id id, const cad_timer_setting *setting)
{
    if (setting->ticks == 0U) {
        return RTEMS_INVALID_NUMBER;
    }
    if (setting->routine == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_timer_start(id, setting));
}

rtems_status_code rtems_timer_fire_after(rtems_id id, rtems_interval ticks,
                                         rtems_timer_service_routine_entry routine, void *user_data)
{
    const cad_timer_setting setting = {ticks, routine, user_data, false};

    return fire_after(id, &setting);
}

rtems_status_code rtems_timer_server_fire_after(rtems_id id, rtems_interval ticks,
                                                rtems_timer_service_routine_entry routine,
                                                void *user_data)
{
    const cad_timer_setting setting = {ticks, routine, user_data, true};

    return cad_timer_has_server() ? fire_after(id, &setting) : RTEMS_INCORRECT_STATE;
}

rtems_status_code rtems_timer_initiate_server(rtems_task_priority priority, size_t stack_size,
                                              rtems_attribute attribute_set)
{
    const uint32_t wanted = (priority == RTEMS_TIMER_SERVER_DEFAULT_PRIORITY) ? 0U : priority;
    const cad_task_settings settings = cad_rtems_task_settings(
        rtems_build_name('T', 'I', 'M', 'E'), wanted, stack_size, RTEMS_NO_PREEMPT, attribute_set);
    rtems_id id = RTEMS_ID_NONE;

    if (cad_in_handler()) {
        return RTEMS_CALLED_FROM_ISR;
    }
    if (!cad_timer_claim_server()) {
        return RTEMS_INCORRECT_STATE;
    }
    const cad_status status =
        (wanted > CAD_LOWEST_PRIORITY) ? CAD_BAD_PRIORITY : cad_task_create(&settings, &id);

    if (status == CAD_OK) {
        (void)cad_task_start(id, &cad_timer_serve, 0U);
    }
    cad_timer_conclude_server(status == CAD_OK);
    return cad_to_rtems(status);
}
