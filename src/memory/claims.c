#include "memory/claims.h"

static bool is_live(const cad_claims *claims, uint32_t index)
{
    return claims->table[index].live != 0U;
}

static bool pinned_here(const cad_claims *claims, uint32_t index)
{
    const cad_shared_pin *const pin = &claims->object->pins[index];
    const uint32_t generation = claims->table[index].generation;

    return (pin->count != 0U) && (pin->generation == generation);
}

void cad_claim_open(const cad_claims *claims, uint32_t index, uintptr_t name, uint32_t page)
{
    volatile cad_claim *const claim = &claims->table[index];

    claim->name = name;
    claim->page = page;
    claim->generation++;
    claim->live = 1U;
}

void cad_claim_close(const cad_claims *claims, uint32_t index)
{
    claims->table[index].live = 0U;
}

bool cad_claim_pin(const cad_claims *claims, uint32_t index)
{
    cad_shared_object *const object = claims->object;
    cad_shared_pin *const pin = &object->pins[index];

    if (!pinned_here(claims, index)) {
        if (pin->count != 0U) {
            /* The claim that this pin was on has been closed by force. */
            cad_shared_clear_pin(object, index);
            pin->count = 0U;
        }
        pin->generation = claims->table[index].generation;
        if (!cad_shared_set_pin(object, index)) {
            return false;
        }
    }
    pin->count++;
    return true;
}

void cad_claim_unpin(const cad_claims *claims, uint32_t index)
{
    cad_shared_object *const object = claims->object;
    cad_shared_pin *const pin = &object->pins[index];

    if (pinned_here(claims, index)) {
        pin->count--;
        if (pin->count == 0U) {
            cad_shared_clear_pin(object, index);
        }
    }
}

bool cad_claim_is_abandoned(const cad_claims *claims, uint32_t index)
{
    if (!is_live(claims, index)) {
        return false;
    }
    if (pinned_here(claims, index)) {
        return false;
    }
    return !cad_shared_pinned_elsewhere(claims->object, index, claims->table[index].generation);
}

uint32_t cad_claim_find_vacant(const cad_claims *claims, uint32_t from, uint32_t to)
{
    for (uint32_t index = from; index < to; index++) {
        if (!is_live(claims, index)) {
            return index;
        }
    }
    return CAD_NO_CLAIM;
}

uint32_t cad_claim_find_name(const cad_claims *claims, uint32_t from, uintptr_t name)
{
    for (uint32_t index = from; index < claims->object->pin_count; index++) {
        const uintptr_t found = claims->table[index].name;

        if (is_live(claims, index) && (found == name)) {
            return index;
        }
    }
    return CAD_NO_CLAIM;
}

uint32_t cad_claim_find_page(const cad_claims *claims, uint32_t from, uint32_t page)
{
    for (uint32_t index = from; index < claims->object->pin_count; index++) {
        const uint32_t found = claims->table[index].page;

        if (is_live(claims, index) && (found == page)) {
            return index;
        }
    }
    return CAD_NO_CLAIM;
}
