/*
 * Message queues. A short message is copied with interrupts masked, and a long one with them on and
 * without the lock. Handlers may use all calls but create and delete, as long as they do not wait.
 */
#ifndef CAD_MESSAGE_QUEUE_H
#define CAD_MESSAGE_QUEUE_H

#include "managers/message_queue/delivery.h"

/* The message follows it. <rtems/message.h> has the same layout. */
typedef struct cad_message_buffer {
    struct cad_message_buffer *next;
    size_t size;
} cad_message_buffer;

/* Changed with interrupts masked. */
typedef struct {
    cad_object object;
    size_t largest;
    uint32_t pending;
    cad_message_buffer *first;
    cad_message_buffer *last;
    cad_message_buffer *spare;
    /* The buffers that have never been used are not in a list, so that creation is quick. */
    uint8_t *storage;
    size_t stride;
    size_t storage_used;
    size_t storage_size;
    bool is_from_workspace;
    void (*release)(void *storage);
    cad_list copiers; /* the tasks that are filling or emptying a buffer */
    cad_delivery receivers;
    uint32_t short_broadcast[CAD_SHORT_MESSAGE / 4U];
} cad_message_queue;

typedef struct {
    uint32_t name;
    uint32_t count;
    size_t largest;
    bool by_priority;
    bool is_from_workspace; /* and then the rest is not used */
    void *storage;
    size_t storage_size;
    void (*release)(void *storage);
} cad_message_queue_settings;

extern cad_table cad_message_queues;

cad_status cad_message_queue_create(const cad_message_queue_settings *settings, uint32_t *id);

/* Waits for the tasks that are copying a long message. */
cad_status cad_message_queue_delete(uint32_t id);

cad_status cad_message_queue_send(uint32_t id, const void *message, size_t size, bool is_urgent);
cad_status cad_message_queue_broadcast(uint32_t id, const void *message, size_t size,
                                       uint32_t *count);
cad_status cad_message_queue_receive(uint32_t id, void *message, size_t *size, bool wait,
                                     uint32_t timeout);

/* Stores the number of pending messages, and may discard them. */
cad_status cad_message_queue_count(uint32_t id, bool discards, uint32_t *count);

#endif
