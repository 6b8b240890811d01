/* What the cases of this suite share. */
#ifndef KERNEL_SUPPORT_H
#define KERNEL_SUPPORT_H

#include "fixtures/context.h"

/* Long, so that no tick falls between two neighbouring statements of a case. */
#define TICK_MICROSECONDS 20000
#define MAXIMUM_TASKS 8
#define URGENT 50
#define HELPER_NAME rtems_build_name('H', 'E', 'L', 'P')
#define UNTOUCHED 0xABCDU

extern rtems_task_argument init_argument;
extern rtems_mode init_mode;

/* Tasks and handlers note a letter each, which shows in what order they ran. */
void note(char letter);
const char *notes(void);

rtems_id create_helper(rtems_task_priority priority);
rtems_id start_helper(rtems_task_priority priority, rtems_task_entry entry,
                      rtems_task_argument argument);

/* Notes its argument and exits. */
rtems_task note_and_exit(rtems_task_argument letter);

/* Gives the mode before the call. */
rtems_mode set_mode(rtems_mode mode);

/* Deletes every helper, and forgets the notes and the events. */
void clean_up(void);

#endif
