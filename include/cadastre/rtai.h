/* What Cadastre adds to the RTAI interface. */
#ifndef CADASTRE_RTAI_H
#define CADASTRE_RTAI_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What a circular buffer takes for itself from the caller's own memory. */
#define CADASTRE_SCB_HEADER_SIZE 12

typedef struct {
    uint32_t global_heap_size; /* bytes */
    uint16_t names;            /* held by one process; also the named chunks of one heap */
} cadastre_rtai_configuration;

/* 2 MiB and 256, unless the application defines this object. */
extern const cadastre_rtai_configuration cadastre_rtai_limits;

/* True if the caller has a heap of this name open, and its bookkeeping is consistent. Linear. */
bool cadastre_rtai_heap_check(unsigned long name);

struct cad_extent;

/* The storage of an rtheap_t. The members are private. */
typedef struct {
    struct cad_extent *first;
    struct cad_extent *last;
    uintptr_t extent_size; /* 0 for a fixed heap */
    uintptr_t capacity;    /* of one extent */
} cadastre_extent_heap;

#ifdef __cplusplus
}
#endif

#endif
