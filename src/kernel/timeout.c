#include "kernel/timeout.h"

#define ROOT_BITS 6U
#define ROOTS 64U

cad_timeout *cad_timeouts_due;

/* What points to the circle of this tick, or where it would be added. */
static inline cad_timeout **find_tick(uint32_t tick)
{
    static cad_timeout *roots[ROOTS];
    cad_timeout **slot = &roots[tick % ROOTS];
    cad_timeout *timeout = *slot;
    uint32_t bits = tick >> ROOT_BITS;

    while ((timeout != NULL) && (timeout->tick != tick)) {
        slot = ((bits & 1U) != 0U) ? &timeout->children[1] : &timeout->children[0];
        timeout = *slot;
        bits >>= 1U;
    }
    return slot;
}

/* Takes any leaf below a timeout out of the tree, and gives it. NULL if there is none. */
static inline cad_timeout *take_leaf(cad_timeout *top)
{
    cad_timeout *leaf = NULL;
    cad_timeout *below = (top->children[0] != NULL) ? top->children[0] : top->children[1];

    while (below != NULL) {
        leaf = below;
        below = (leaf->children[0] != NULL) ? leaf->children[0] : leaf->children[1];
    }
    if (leaf != NULL) {
        *leaf->slot = NULL;
    }
    return leaf;
}

/* Gives a timeout's place to the heir or, with NULL, to a leaf: that has the same low bits. */
static void leave_tree(cad_timeout *timeout, cad_timeout *next)
{
    cad_timeout *const heir = (next != NULL) ? next : take_leaf(timeout);

    *timeout->slot = heir;
    if (heir != NULL) {
        heir->slot = timeout->slot;
        for (uint32_t side = 0U; side < 2U; side++) {
            cad_timeout *const child = timeout->children[side];

            timeout->children[side] = NULL;
            heir->children[side] = child;
            if (child != NULL) {
                child->slot = &heir->children[side];
            }
        }
    }
}

void cad_timeout_start(cad_timeout *timeout, uint32_t tick)
{
    cad_timeout **const slot = find_tick(tick);
    cad_timeout *first = *slot;

    timeout->tick = tick;
    timeout->slot = NULL;
    if (first == NULL) {
        first = timeout;
        first->previous = first;
        first->slot = slot;
        *slot = first;
    }
    timeout->previous = first->previous;
    first->previous->next = timeout;
    first->previous = timeout;
    timeout->next = first;
}

void cad_timeout_stop(cad_timeout *timeout)
{
    cad_timeout *const next = timeout->next;

    if (next != NULL) {
        timeout->previous->next = next;
        next->previous = timeout->previous;
        timeout->next = NULL;
        if (timeout->slot != NULL) {
            leave_tree(timeout, (next == timeout) ? NULL : next);
        }
    }
}

void cad_timeouts_collect(uint32_t tick)
{
    cad_timeout *const first = *find_tick(tick);

    if (first != NULL) {
        leave_tree(first, NULL);
        first->slot = &cad_timeouts_due;
        cad_timeouts_due = first;
    }
}
