#ifndef RTAI_SUPPORT_H
#define RTAI_SUPPORT_H

#include <rtai_scb.h>
#include <rtems.h>

#include "harness/validation.h"

#define BLOCK 1001U
#define HEAP 1002U
#define OTHER_HEAP 1003U
#define RING 1004U
#define CHUNK 1005U
#define GLOBAL_SIZE (2 * 1024 * 1024)
#define LARGEST_INT 0x7FFFFFFF

typedef void action(void);

/* Each returns when the action has run. The task is a new one, and is gone afterwards. */
void directly(action *work);
void in_handler(action *work);
void in_task(action *work);

/* Init has priority 10. */
rtems_id start_task(rtems_task_priority priority, rtems_task_entry entry,
                    rtems_task_argument argument);

/* Gives up every hold on the name, and counts them. */
int drop_holds(unsigned long name);

/* Where a block can be mapped. */
void *free_address(void);

bool is_all(const void *memory, size_t size, unsigned char value);
uint32_t random_below(uint32_t *state, uint32_t limit);

#endif
