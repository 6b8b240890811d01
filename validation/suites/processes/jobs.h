/* What tests most often ask of a peer. Places are offsets, since each process has its own base. */
#ifndef PROCESSES_JOBS_H
#define PROCESSES_JOBS_H

#include "harness.h"

#define BLOCK 0x1001UL
#define HEAP 0x1002UL
#define RING 0x1003UL
#define CHUNK 0x1004UL
#define NONE (-1L)

/* Of the block or heap that this process took last. */
extern char *base;

job take_block; /* size; returns the address */
job open_heap;  /* size; returns the address */
job free_name;  /* name; returns the size */
job get_chunk;  /* size; returns the offset or NONE */
job get_named;  /* size; likewise, for the name CHUNK */
job free_chunk; /* offset */
job free_named; /* offset */
job peek;       /* offset; returns the byte */
job mark;       /* offset; stores MARK */

#define MARK 0x5A

/* The heap checks clean, and one chunk can take all of it. */
void expect_empty_heap(int size);

#endif
