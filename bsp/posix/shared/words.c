#include "managers/process_port.h"

uint32_t cad_shared_load(const volatile uint32_t *word)
{
    return __atomic_load_n(word, __ATOMIC_ACQUIRE);
}

void cad_shared_store(volatile uint32_t *word, uint32_t value)
{
    __atomic_store_n(word, value, __ATOMIC_RELEASE);
    /* A kill can show the order of this store and the later ones, as a signal handler could. */
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
}

bool cad_shared_replace(volatile uint32_t *word, uint32_t expected, uint32_t value)
{
    return __atomic_compare_exchange_n(word, &expected, value, false, __ATOMIC_ACQ_REL,
                                       __ATOMIC_ACQUIRE);
}
