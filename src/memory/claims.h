/*
 * A table, shared between processes, of things that should last while some process pins them.
 * Counts stay in each process, so there is none to correct when one dies. The caller holds the
 * object's lock.
 */
#ifndef CAD_CLAIMS_H
#define CAD_CLAIMS_H

#include <stdbool.h>
#include <stdint.h>

#include "memory/shared_port.h"

#define CAD_NO_CLAIM UINT32_MAX

typedef struct {
    uintptr_t name;
    uint32_t page;
    uint32_t generation; /* tells pins on this claim from pins on earlier ones in its place */
    uint32_t live;       /* stored last, so a claim is whole or absent */
} cad_claim;

typedef struct {
    cad_shared_object *object; /* has one pin for each claim */
    volatile cad_claim *table;
} cad_claims;

void cad_claim_open(const cad_claims *claims, uint32_t index, uintptr_t name, uint32_t page);
void cad_claim_close(const cad_claims *claims, uint32_t index);

/* Each pin needs an unpin. False if the system has no room for it. */
bool cad_claim_pin(const cad_claims *claims, uint32_t index);

/* Does nothing unless this process has pinned the claim. */
void cad_claim_unpin(const cad_claims *claims, uint32_t index);

/* True if the claim is live and no process pins it. */
bool cad_claim_is_abandoned(const cad_claims *claims, uint32_t index);

/* These search from index `from`, and return CAD_NO_CLAIM if they find none. */
uint32_t cad_claim_find_vacant(const cad_claims *claims, uint32_t from, uint32_t to);
uint32_t cad_claim_find_name(const cad_claims *claims, uint32_t from, uintptr_t name);
uint32_t cad_claim_find_page(const cad_claims *claims, uint32_t from, uint32_t page);

#endif
