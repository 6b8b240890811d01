#include <rtai_scb.h>
#include <stddef.h>

#include "api/rtai/sizes.h"
#include "managers/ring/ring.h"
#include "managers/shared_memory/named.h"

#define LAST_METHOD 1000U

/* A message that fails this is not moved, and returning its size then says so; or 0 if empty. */
static bool is_message(const void *msg, int msg_size)
{
    return (msg != NULL) && (msg_size > 0);
}

void *rt_scb_init(unsigned long name, int size, unsigned long suprt)
{
    if (suprt > LAST_METHOD) {
        return cad_ring_attach(suprt, cad_rtai_size(size));
    }
    return cad_named_ring(name, cad_rtai_size_with(size, (int)suprt));
}

int rt_scb_delete(unsigned long name)
{
    return rt_shm_free(name);
}

void rt_scb_reset(void *scb)
{
    cad_ring_reset(scb);
}

int rt_scb_avbs(void *scb)
{
    return (int)cad_ring_used(scb);
}

int rt_scb_bytes(void *scb)
{
    return rt_scb_avbs(scb);
}

int rt_scb_frbs(void *scb)
{
    return (int)cad_ring_room(scb);
}

int rt_scb_put(void *scb, const void *msg, int msg_size)
{
    if (!is_message(msg, msg_size)) {
        return msg_size;
    }
    return cad_ring_put(scb, msg, (uint32_t)msg_size) ? 0 : msg_size;
}

int rt_scb_ovrwr(void *scb, const void *msg, int msg_size)
{
    if (!is_message(msg, msg_size)) {
        return msg_size;
    }
    return cad_ring_overwrite(scb, msg, (uint32_t)msg_size) ? 0 : msg_size;
}

int rt_scb_get(void *scb, void *msg, int msg_size)
{
    if (!is_message(msg, msg_size)) {
        return msg_size;
    }
    return cad_ring_read(scb, msg, (uint32_t)msg_size, true) ? 0 : msg_size;
}

int rt_scb_evdrp(void *scb, void *msg, int msg_size)
{
    if (!is_message(msg, msg_size)) {
        return msg_size;
    }
    return cad_ring_read(scb, msg, (uint32_t)msg_size, false) ? 0 : msg_size;
}
