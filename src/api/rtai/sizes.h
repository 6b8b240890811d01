/* RTAI passes sizes as int. Below, a size of 0 stands for "create nothing". */
#ifndef CAD_RTAI_SIZES_H
#define CAD_RTAI_SIZES_H

#include <rtai_shm.h>
#include <stdint.h>

static inline uint32_t cad_rtai_size(int size)
{
    return (size > 0) ? (uint32_t)size : 0U;
}

/* An unknown suprt, like a bad size, matters only if the name does not exist. */
static inline uint32_t cad_rtai_size_with(int size, int suprt)
{
    return ((suprt >= USE_VMALLOC) && (suprt <= USE_GFP_DMA)) ? cad_rtai_size(size) : 0U;
}

#endif
