/* Message queues. */
#ifndef CADASTRE_RTEMS_MESSAGE_H
#define CADASTRE_RTEMS_MESSAGE_H

#include <rtems/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* An array of these is the storage of a queue. */
#define RTEMS_MESSAGE_QUEUE_BUFFER(maximum_message_size)                                           \
    struct {                                                                                       \
        void *next;                                                                                \
        size_t size;                                                                               \
        char message[maximum_message_size];                                                        \
    }

typedef struct {
    rtems_name name;
    uint32_t maximum_pending_messages;
    size_t maximum_message_size;
    void *storage_area;
    size_t storage_size;
    void (*storage_free)(void *storage_area);
    rtems_attribute attributes;
} rtems_message_queue_config;

rtems_status_code rtems_message_queue_create(rtems_name name, uint32_t count,
                                             size_t max_message_size, rtems_attribute attribute_set,
                                             rtems_id *id);
rtems_status_code rtems_message_queue_construct(const rtems_message_queue_config *config,
                                                rtems_id *id);
rtems_status_code rtems_message_queue_ident(rtems_name name, uint32_t node, rtems_id *id);
rtems_status_code rtems_message_queue_delete(rtems_id id);
rtems_status_code rtems_message_queue_send(rtems_id id, const void *buffer, size_t size);
rtems_status_code rtems_message_queue_urgent(rtems_id id, const void *buffer, size_t size);
rtems_status_code rtems_message_queue_broadcast(rtems_id id, const void *buffer, size_t size,
                                                uint32_t *count);
rtems_status_code rtems_message_queue_receive(rtems_id id, void *buffer, size_t *size,
                                              rtems_option option_set, rtems_interval timeout);
rtems_status_code rtems_message_queue_get_number_pending(rtems_id id, uint32_t *count);
rtems_status_code rtems_message_queue_flush(rtems_id id, uint32_t *count);

#ifdef __cplusplus
}
#endif

#endif
