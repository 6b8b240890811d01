/* An interrupt every millisecond, wherever the program happens to be. */
#ifndef PARTITION_TIMER_H
#define PARTITION_TIMER_H

#define TIMER_VECTOR 7U
#define TIMER_MICROSECONDS 1000U

void start_timer(void);
void stop_timer(void);

#endif
