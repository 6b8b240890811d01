/*
 * Requests between nodes, and which nodes are alive. Nodes are numbered from 1.
 *
 * No node can interrupt another, so each polls on a timer, as a job. That needs no task, and
 * so a node answers whatever its tasks do.
 */
#ifndef CAD_NODES_NODE_H
#define CAD_NODES_NODE_H

#include "kernel/wait.h"
#include "nodes/exchange.h"

/*
 * A request under way. It outlives the tasks that wait for it: a node that seemed dead may still
 * answer, and then the reply must be dealt with.
 */
typedef struct cad_request {
    cad_message message;
    uint32_t node;
    void (*on_reply)(struct cad_request *request);
    cad_wait_queue queue;
    struct cad_request *next;
} cad_request;

/* Turns a request into its reply. The lock is held. */
typedef void (*cad_node_server)(uint32_t sender, cad_message *message);

/* Attaches the shared memory and starts the timer, which also drives the clock. */
void cad_node_start(cad_node_server server);

/* Spins until every node has called it, so that none is taken for dead before it has begun. */
void cad_node_join(void);

/* Spares the others the wait for this node's timeout. */
void cad_node_leave(void);

/* What the exchange leaves of the shared memory. */
void cad_node_spare_memory(void **start, uintptr_t *size);

/* The lock is held for the rest. */

/* A node is dead once it has left, and while it has not polled for the configured time. */
bool cad_node_is_alive(uint32_t node);

/* A node serves the requests of another in the order in which they were sent. Constant time. */
void cad_node_send(cad_request *request);

/*
 * Blocks until cad_node_wake(). False if the node is dead or dies first, and then the request may
 * be gone. The cleanup is called, with the tag, if the task is deleted before this returns.
 */
bool cad_node_await(cad_request *request, cad_wait_cleanup cleanup, uint32_t tag);

/* Grants the request to each task that waits for it. False if there is none. */
bool cad_node_wake(cad_request *request);

#endif
