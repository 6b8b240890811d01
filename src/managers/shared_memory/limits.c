/* In a file of its own, so that the linker leaves it out when the application defines it. */
#include <cadastre/rtai.h>

const cadastre_rtai_configuration cadastre_rtai_limits = {
    .global_heap_size = 0x200000U,
    .names = 256U,
};
