/* What shared objects need from a BSP. Each of its functions needs cad_shared_enter(). */
#ifndef CAD_SHARED_MEMORY_PORT_H
#define CAD_SHARED_MEMORY_PORT_H

#include "managers/process_port.h"

/*
 * Defines cad_shared_handle, the port's own record of an object, and two constants:
 * CAD_SHARED_PROCESS_SLOTS, the processes whose chunks a heap tells apart (1 to 125), and
 * CAD_SHARED_KEEPS_GLOBAL_HEAP, true if the global heap outlives its last close.
 */
#include "shared_handle.h"

#define CAD_SHARED_PAGE 4096U
#define CAD_SHARED_MAX_SIZE 0x7FFFF000U

/* Fixed by the process that creates the object. */
typedef struct {
    uint32_t kind;
    uint32_t size;      /* of the data, before rounding; at most CAD_SHARED_MAX_SIZE */
    uint32_t book_size; /* of bookkeeping that lies apart from the data */
} cad_shared_shape;

/* This process's interest in one entry of an object. It lapses when the process ends. */
typedef struct {
    uint64_t count;      /* not 0 exactly while the pin is set */
    uint32_t generation; /* of the entry, which is reused */
} cad_shared_pin;

typedef struct {
    cad_shared_shape shape;
    void *data; /* aligned to CAD_SHARED_PAGE */
    void *book; /* aligned to 16 */
    cad_shared_pin *pins;
    uint32_t pin_count;
    cad_shared_handle handle;
} cad_shared_object;

typedef enum {
    CAD_SHARED_OK,
    CAD_SHARED_REFUSED,
    CAD_SHARED_NOT_MAPPED
} cad_shared_status;

static inline uint32_t cad_shared_rounded(uint32_t size)
{
    return (size + (CAD_SHARED_PAGE - 1U)) & ~(CAD_SHARED_PAGE - 1U);
}

/*
 * Attaches to an object that this process does not have yet, and stores its real shape. If nobody
 * has it, creates it all zero with the shape in object->shape, unless that size is 0. The address
 * is where the data should lie, or NULL.
 */
cad_shared_status cad_shared_attach(cad_shared_object *object, uintptr_t name, void *address);

/* Drops the pins too. The last process to detach destroys the object. */
void cad_shared_detach(cad_shared_object *object);

/* Shuts out other processes. The lock of one that dies is released. */
void cad_shared_lock(cad_shared_object *object);
void cad_shared_unlock(cad_shared_object *object);

/* Shows object->pins[index] to other processes, or stops doing so. */
bool cad_shared_set_pin(cad_shared_object *object, uint32_t index);
void cad_shared_clear_pin(cad_shared_object *object, uint32_t index);
bool cad_shared_pinned_elsewhere(const cad_shared_object *object, uint32_t index,
                                 uint32_t generation);

#endif
