/*
 * A case is a test that three nodes run together. Each runs the same function, and they meet at
 * barriers. Each prints its own verdict.
 */
#ifndef NODES_HARNESS_H
#define NODES_HARNESS_H

#include <rtems.h>

#define NODES 3U
#define GLOBAL_OBJECTS 4U
#define PARTITIONS 48U
#define BUFFERS 24U
#define BUFFER_SIZE 32U
#define POOL rtems_build_name('P', 'O', 'O', 'L')
#define ON(node) (NODE_NUMBER == (node))

typedef struct {
    const char *name;
    void (*run)(void);
} test_case;

/* Both come from the program. The list ends with an empty case. */
extern const test_case cases[];
void before_tasks(void);

/* In the shared memory. The last two are cleared before each case. */
typedef struct {
    uint32_t barriers[NODES + 1U];
    uint32_t early[NODES + 1U];
    uint32_t cue[8];
    uintptr_t value[BUFFERS];
} board_layout;

extern volatile board_layout *board;
extern uint8_t area[BUFFERS][BUFFER_SIZE];

#define EXPECT(actual, expected)                                                                   \
    expect(__FILE__, __LINE__, #actual, (uintptr_t)(actual), (uintptr_t)(expected))
#define OK(call) EXPECT(call, RTEMS_SUCCESSFUL)
#define HOLDS(condition) EXPECT((condition), true)

/* A failure ends the node, since the others could not keep in step with it. */
void expect(const char *file, int line, const char *text, uintptr_t actual, uintptr_t expected);

void meet(void);
void await_cue(uint32_t cue);

/* Masks interrupts, so that the node seems dead, and gives the first cue. Ends on the second. */
void stall(uint32_t begun, uint32_t until);

/* Passes the current case, and shuts the node down. */
void leave(void);

rtems_status_code try_create(rtems_name name, rtems_attribute attributes, rtems_id *id);
rtems_id create(rtems_name name, rtems_attribute attributes);

/* 0 if there is none. */
rtems_id find(rtems_name name, uint32_t node);

/* All nodes call these. The second requires that each buffer is free exactly once. */
rtems_id open_pool(uint32_t owner);
void close_pool(rtems_id pool);

/* Requires that this node can create just so many global partitions. */
void expect_room(uint32_t count);

/* Init cannot be preempted, so the task begins when Init next waits. */
rtems_id spawn(rtems_task_entry entry, rtems_task_argument argument);

void in_handler(void (*routine)(void));

#endif
