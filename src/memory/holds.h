/* The shared objects that this process holds, with their counts. Needs cad_shared_enter(). */
#ifndef CAD_HOLDS_H
#define CAD_HOLDS_H

#include <stdbool.h>
#include <stdint.h>

#include "memory/shared_heap.h"
#include "memory/shared_port.h"

#define CAD_KIND_BLOCK 1U
#define CAD_KIND_HEAP 2U
#define CAD_KIND_RING 3U

typedef struct {
    uintptr_t name;
    uint32_t kind;
    uint32_t size; /* 0 creates nothing */
    void *address; /* where the caller wants it, or NULL */
} cad_hold_request;

typedef struct cad_hold {
    struct cad_hold *next;
    uintptr_t name;
    uint64_t count;
    uint32_t serial; /* never 0; tells this hold from earlier ones of its name */
    bool placed;     /* at an address that the caller chose */
    bool resident;   /* stays when the count is 0 */
    cad_shared_object object;
    cad_shared_heap heap;
} cad_hold;

/* NULL if there is none. Linear in the holds. */
cad_hold *cad_hold_find(uintptr_t name);
cad_hold *cad_hold_find_serial(uint32_t serial);

/* Counts one more use of the name, and stores its hold. */
cad_shared_status cad_hold_take(const cad_hold_request *request, cad_hold **taken);

/* Counts one less. The count must not be 0. */
void cad_hold_drop(cad_hold *hold);

/* For a port with processes: the holds in turn, and their removal whatever the count. */
cad_hold *cad_hold_first(void);
void cad_hold_forget(cad_hold *hold);

#endif
