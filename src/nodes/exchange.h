/*
 * The start of the memory that the nodes share. Each node writes its own page and no other, so
 * nothing needs an atomic instruction, and a node that dies holds no lock.
 */
#ifndef CAD_NODES_EXCHANGE_H
#define CAD_NODES_EXCHANGE_H

#include <cadastre/configuration.h>

#include "kernel/status.h"

#define CAD_EXCHANGE_SIZE 0x100000U
/* A power of two, so that the counts may wrap. */
#define CAD_MESSAGE_SLOTS 8U

typedef enum {
    CAD_MESSAGE_RESERVE,
    CAD_MESSAGE_PUBLISH,
    CAD_MESSAGE_WITHDRAW,
    CAD_MESSAGE_GET,
    CAD_MESSAGE_RETURN
} cad_message_kind;

/* A reply is its request, with the results filled in. */
typedef struct {
    cad_message_kind kind;
    cad_status status;
    uint32_t id;
    uint32_t name;
    uint32_t entry; /* in the sender's row of the global object table */
    void *buffer;
} cad_message;

typedef struct {
    volatile uint32_t written;
    cad_message slots[CAD_MESSAGE_SLOTS];
} cad_message_ring;

/* The n-th reply to a node answers its n-th request, so a reply always has room. */
typedef struct {
    volatile bool has_joined;
    volatile bool has_left;
    volatile uint32_t heartbeat;
    uint32_t maximum_nodes;
    uint32_t maximum_global_objects;
    cad_message_ring requests_to[CADASTRE_MOST_NODES];
    cad_message_ring replies_to[CADASTRE_MOST_NODES];
} cad_exchange_page;

#endif
