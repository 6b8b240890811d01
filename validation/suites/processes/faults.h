/* The linker sends these calls of the library through here, so that tests can make them fail. */
#ifndef PROCESSES_FAULTS_H
#define PROCESSES_FAULTS_H

#include <stdbool.h>

typedef struct {
    bool other_owner; /* fstat */
    bool no_space;    /* posix_fallocate */
    int mmap_fails;   /* counts down to the call that fails */
    int lock_fails;   /* the same for taking a shared lock on a byte */
} faults;

extern faults fault;

#endif
