/*
 * Handing one message to every task of a wait queue. The queue is closed, and its job copies a
 * piece at a time to the most urgent. So no receiver waits for a sender that a middle task has
 * preempted.
 */
#ifndef CAD_MESSAGE_QUEUE_DELIVERY_H
#define CAD_MESSAGE_QUEUE_DELIVERY_H

#include "kernel/wait.h"

#define CAD_SHORT_MESSAGE 32U

typedef struct {
    cad_wait_queue queue;
    const uint8_t *message;
    size_t size;
    size_t copied; /* to the queue's cursor */
} cad_delivery;

/* Masked. The queue is open, and has a waiter. */
void cad_delivery_begin(cad_delivery *delivery, const void *message, size_t size);

/* Returns when the message is no longer needed. Busy is what cad_lock_nested() gave. */
void cad_delivery_finish(cad_delivery *delivery, uint32_t busy);

typedef uint32_t __attribute__((__may_alias__)) cad_message_word;

/* At most CAD_SHORT_MESSAGE bytes. */
static inline void cad_copy_short(void *destination, const void *source, size_t size)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const bool is_aligned = ((((uintptr_t)destination | (uintptr_t)source) | size) % 4U) == 0U;

    if (is_aligned) {
        cad_message_word *const to = destination;
        const cad_message_word *const from = source;

        for (size_t index = 0U; index < (size / 4U); index++) {
            to[index] = from[index];
        }
    } else {
        uint8_t *const to = destination;
        const uint8_t *const from = source;

        for (size_t index = 0U; index < size; index++) {
            to[index] = from[index];
        }
    }
}

#endif
