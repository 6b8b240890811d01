#include <rtems/message.h>

#include "api/rtems/translate.h"
#include "managers/message_queue/message_queue.h"

static rtems_status_code create_queue(const cad_message_queue_settings *settings, rtems_id *id)
{
    const rtems_status_code status = cad_rtems_check_creation(settings->name, id);

    if (status != RTEMS_SUCCESSFUL) {
        return status;
    }
    if (settings->count == 0U) {
        return RTEMS_INVALID_NUMBER;
    }
    if (settings->largest == 0U) {
        return RTEMS_INVALID_SIZE;
    }
    return cad_to_rtems(cad_message_queue_create(settings, id));
}

rtems_status_code rtems_message_queue_create(rtems_name name, uint32_t count,
                                             size_t max_message_size, rtems_attribute attribute_set,
                                             rtems_id *id)
{
    const cad_message_queue_settings settings = {
        .name = name,
        .count = count,
        .largest = max_message_size,
        .by_priority = (attribute_set & RTEMS_PRIORITY) != 0U,
        .is_from_workspace = true,
    };

    return create_queue(&settings, id);
}

rtems_status_code rtems_message_queue_construct(const rtems_message_queue_config *config,
                                                rtems_id *id)
{
    cad_message_queue_settings settings;

    if (config == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    settings.name = config->name;
    settings.count = config->maximum_pending_messages;
    settings.largest = config->maximum_message_size;
    settings.by_priority = (config->attributes & RTEMS_PRIORITY) != 0U;
    settings.is_from_workspace = false;
    settings.storage = config->storage_area;
    settings.storage_size = config->storage_size;
    settings.release = config->storage_free;
    return create_queue(&settings, id);
}

rtems_status_code rtems_message_queue_ident(rtems_name name, uint32_t node, rtems_id *id)
{
    return cad_rtems_ident(&cad_message_queues, name, node, id);
}

rtems_status_code rtems_message_queue_delete(rtems_id id)
{
    return cad_to_rtems(cad_message_queue_delete(id));
}

rtems_status_code rtems_message_queue_send(rtems_id id, const void *buffer, size_t size)
{
    if (buffer == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_message_queue_send(id, buffer, size, false));
}

rtems_status_code rtems_message_queue_urgent(rtems_id id, const void *buffer, size_t size)
{
    if (buffer == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_message_queue_send(id, buffer, size, true));
}

rtems_status_code rtems_message_queue_broadcast(rtems_id id, const void *buffer, size_t size,
                                                uint32_t *count)
{
    if ((buffer == NULL) || (count == NULL)) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_message_queue_broadcast(id, buffer, size, count));
}

rtems_status_code rtems_message_queue_receive(rtems_id id, void *buffer, size_t *size,
                                              rtems_option option_set, rtems_interval timeout)
{
    if ((buffer == NULL) || (size == NULL)) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(
        cad_message_queue_receive(id, buffer, size, (option_set & RTEMS_NO_WAIT) == 0U, timeout));
}

rtems_status_code rtems_message_queue_get_number_pending(rtems_id id, uint32_t *count)
{
    if (count == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_message_queue_count(id, false, count));
}

rtems_status_code rtems_message_queue_flush(rtems_id id, uint32_t *count)
{
    if (count == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_message_queue_count(id, true, count));
}
