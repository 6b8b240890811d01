/*
 * What the managers that also work without the kernel need from a BSP.
 *
 * A process is an address space. A board has one, which lives for ever; Linux has many, and any of
 * them may be killed between two instructions.
 */
#ifndef CAD_PROCESS_PORT_H
#define CAD_PROCESS_PORT_H

#include <stdbool.h>
#include <stdint.h>

/*
 * Shuts out the other tasks and threads of this process that give the same key, and maybe more.
 * The caller is neither suspended nor deleted before it leaves. False in an interrupt handler.
 */
bool cad_shared_enter(uintptr_t key);
void cad_shared_leave(void);

/* Shuts out interrupt handlers as well. For short stretches, and not nested. */
uintptr_t cad_shared_mask(void);
void cad_shared_unmask(uintptr_t level);

/* Words that other processes and handlers use at the same time: acquire, release, and both. */
uint32_t cad_shared_load(const volatile uint32_t *word);
void cad_shared_store(volatile uint32_t *word, uint32_t value);
bool cad_shared_replace(volatile uint32_t *word, uint32_t expected, uint32_t value);

/* Two words, at first 0, that belong to the calling task, or to the process outside any task. */
volatile uintptr_t *cad_shared_caller_words(void);

/* The rest needs cad_shared_enter(). */

/* Zeroed memory of this process alone, aligned to 64, or NULL. */
void *cad_shared_get_private(uintptr_t size);
/* Accepts NULL. */
void cad_shared_return_private(void *memory, uintptr_t size);

#endif
