/* Counts the instructions of a directive, and keeps the worst count for each bound. */
#ifndef BOUNDS_STOPWATCH_H
#define BOUNDS_STOPWATCH_H

#include <rtems.h>

#define NAME rtems_build_name('W', 'C', 'E', 'T')
#define MIB (1024U * 1024U)
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* The values of the formulas' letters. */
typedef struct {
    uint32_t bytes; /* of the region, which no formula uses */
    uint32_t pages;
    uint32_t areas;
    uint32_t waiters;
    uint32_t blocks;
    uint32_t objects;
    uint32_t growth;
} quantities;

typedef struct {
    uintptr_t word[7];
} arguments;

extern uint8_t arena[17U * MIB];

/* Calls with every register window in use, so that each new frame traps. Gives the status. */
#define TIMED(bound, directive, ...)                                                               \
    stopwatch_call((bound), (void (*)(void))(directive), &(arguments){{__VA_ARGS__}})
uint32_t stopwatch_call(const char *bound, void (*directive)(void), const arguments *values);

/* For calls that switch tasks: from just before the last call to just after the last return. */
extern volatile uint32_t stopwatch_last;

void stopwatch_note(const char *bound, uint32_t instructions);

/* Prints the worst counts since the last report, all of which were taken under these values. */
void stopwatch_report(quantities values);

/* Ends the program if the attack did not go as it was meant to. */
#define NEED(condition) stopwatch_need((condition), __FILE__, __LINE__)
#define MUST(call) NEED((call) == 0U)
void stopwatch_need(bool holds, const char *file, int line);

void attack_heap_states(void);
void attack_waiters(void);
void attack_objects(void);

#endif
