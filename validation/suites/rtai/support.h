#ifndef RTAI_SUPPORT_H
#define RTAI_SUPPORT_H

#include <rtai_scb.h>

#include "fixtures/context.h"
#include "fixtures/random.h"

#define BLOCK 1001U
#define HEAP 1002U
#define OTHER_HEAP 1003U
#define RING 1004U
#define CHUNK 1005U
#define GLOBAL_SIZE (2 * 1024 * 1024)
#define LARGEST_INT 0x7FFFFFFF

/* Gives up every reference to the name, and counts them. */
int drop_references(unsigned long name);

/* Where a block can be mapped. */
void *free_address(void);

bool is_all(const void *memory, size_t size, unsigned char value);

#endif
