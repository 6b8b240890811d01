#include <rtems/sem.h>

#include "api/rtems/translate.h"
#include "managers/semaphore/semaphore.h"

#define PROTOCOLS                                                                                  \
    (RTEMS_INHERIT_PRIORITY | RTEMS_PRIORITY_CEILING | RTEMS_MULTIPROCESSOR_RESOURCE_SHARING)

static bool find_kind(rtems_attribute attributes, cad_semaphore_kind *kind)
{
    bool is_allowed = true;

    switch (attributes & (RTEMS_SEMAPHORE_CLASS | PROTOCOLS)) {
    case RTEMS_COUNTING_SEMAPHORE:
        *kind = CAD_COUNTING;
        break;
    case RTEMS_SIMPLE_BINARY_SEMAPHORE:
        *kind = CAD_SIMPLE_BINARY;
        break;
    case RTEMS_BINARY_SEMAPHORE:
        *kind = CAD_PLAIN_MUTEX;
        break;
    case RTEMS_BINARY_SEMAPHORE | RTEMS_INHERIT_PRIORITY:
        *kind = CAD_INHERITING_MUTEX;
        break;
    /* On one processor these two are the same. */
    case RTEMS_BINARY_SEMAPHORE | RTEMS_PRIORITY_CEILING:
    case RTEMS_BINARY_SEMAPHORE | RTEMS_MULTIPROCESSOR_RESOURCE_SHARING:
        *kind = CAD_CEILING_MUTEX;
        break;
    default:
        is_allowed = false;
        break;
    }
    return is_allowed &&
           (((attributes & PROTOCOLS) == 0U) || ((attributes & RTEMS_PRIORITY) != 0U));
}

rtems_status_code rtems_semaphore_create(rtems_name name, uint32_t count,
                                         rtems_attribute attribute_set,
                                         rtems_task_priority priority_ceiling, rtems_id *id)
{
    cad_semaphore_settings settings = {
        .name = name,
        .kind = CAD_COUNTING,
        .count = count,
        .ceiling = priority_ceiling,
        .by_priority = (attribute_set & RTEMS_PRIORITY) != 0U,
    };
    const rtems_status_code status = cad_rtems_check_creation(name, id);

    if (status != RTEMS_SUCCESSFUL) {
        return status;
    }
    if (!find_kind(attribute_set, &settings.kind)) {
        return RTEMS_NOT_DEFINED;
    }
    if ((count > 1U) && (settings.kind != CAD_COUNTING)) {
        return RTEMS_INVALID_NUMBER;
    }
    return cad_to_rtems(cad_semaphore_create(&settings, id));
}

rtems_status_code rtems_semaphore_ident(rtems_name name, uint32_t node, rtems_id *id)
{
    return cad_rtems_ident(&cad_semaphores, name, node, id);
}

rtems_status_code rtems_semaphore_delete(rtems_id id)
{
    return cad_to_rtems(cad_semaphore_delete(id));
}

rtems_status_code rtems_semaphore_obtain(rtems_id id, rtems_option option_set,
                                         rtems_interval timeout)
{
    return cad_to_rtems(cad_semaphore_obtain(id, (option_set & RTEMS_NO_WAIT) == 0U, timeout));
}

rtems_status_code rtems_semaphore_release(rtems_id id)
{
    return cad_to_rtems(cad_semaphore_release(id));
}

rtems_status_code rtems_semaphore_flush(rtems_id id)
{
    return cad_to_rtems(cad_semaphore_flush(id));
}
