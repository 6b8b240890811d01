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
    uint32_t size;
    uint32_t chain;
    uint32_t due;
    uint32_t callers;
} quantities;

typedef struct {
    uintptr_t word[7];
} arguments;

extern uint8_t arena[17U * MIB];

#ifndef SEED
#define SEED 1U
#endif

/* In place of timing the calls, an urgent task notes how late they make it. */
#ifndef SAMPLING
#define SAMPLING false
#endif

/*
 * Calls with every register window in use, so that each new frame traps. Gives the result. It masks
 * interrupts, and so leaves out the dispatcher, unless the bound is a sum.
 */
#define TIMED(bound, directive, ...)                                                               \
    stopwatch_call((bound), (void (*)(void))(directive), &(arguments){{__VA_ARGS__}})
uint32_t stopwatch_call(const char *bound, void (*directive)(void), const arguments *values);

/* A bound's name may be a sum of several. */
#define TWO_SWITCHES "+dispatch+dispatch"
#define A_TICK "+interrupt-raise+interrupt+tick"

/* The count of the last call. */
extern volatile uint32_t stopwatch_last;

void stopwatch_note(const char *bound, uint32_t instructions);

/* Prints the worst counts since the last report, all of which were taken under these values. */
void stopwatch_report(quantities values);

/* Ends the program if the attack did not go as it was meant to. */
#define NEED(condition) stopwatch_need((condition), __FILE__, __LINE__)
#define MUST(call) NEED((call) == 0U)
void stopwatch_need(bool holds, const char *file, int line);

/* Seeded, and below the range. */
uint32_t draw(uint32_t range);

void attack_bare_heap(void);
void attack_inspection(void);
void attack_malloc(void);
void attack_managers(void);
void attack_rtai(void);
void attack_support(void);
void attack_tasks(void);
void attack_heap_states(void);
void attack_waiters(void);
void attack_objects(void);

#endif
