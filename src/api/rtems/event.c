#include <rtems/event.h>

#include "api/rtems/translate.h"
#include "kernel/event.h"

rtems_status_code rtems_event_send(rtems_id id, rtems_event_set event_in)
{
    return cad_to_rtems(cad_event_send(id, event_in));
}

rtems_status_code rtems_event_receive(rtems_event_set event_in, rtems_option option_set,
                                      rtems_interval ticks, rtems_event_set *event_out)
{
    if (event_out == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_event_receive(event_in, (option_set & RTEMS_EVENT_ANY) != 0U,
                                          (option_set & RTEMS_NO_WAIT) == 0U, ticks, event_out));
}
