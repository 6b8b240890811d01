#include "managers/partition/partition.h"
#include "api/rteid/translate.h"

uint pt_create(uint name, void *paddr, uint bnum, uint bsize, uint flags, uint *ptid, uint *bytes)
{
    const uint64_t length = (uint64_t)bnum * bsize;
    const cad_partition_settings settings = {
        .name = name,
        .start = paddr,
        /* A length that bytes cannot hold is refused as an empty one is. */
        .length = (length > UINT32_MAX) ? 0U : (uintptr_t)length,
        .buffer_size = bsize,
        .global = (flags & GLOBAL) != 0U,
    };
    uint32_t id = 0U;

    if ((ptid == NULL) || (bytes == NULL)) {
        return ERR_NULLPTR;
    }
    const cad_status status = cad_partition_create(&settings, &id);

    if (status == CAD_OK) {
        *ptid = id;
        *bytes = (uint)length;
    }
    return cad_to_partition_error(status);
}

uint pt_ident(uint name, uint node, uint *ptid)
{
    uint32_t id = 0U;

    if (ptid == NULL) {
        return ERR_NULLPTR;
    }
    const cad_status status = cad_partition_ident(name, node, &id);

    if (status == CAD_OK) {
        *ptid = id;
    }
    return cad_to_partition_error(status);
}

uint pt_delete(uint ptid)
{
    return cad_to_partition_error(cad_partition_delete(ptid));
}

uint pt_getbuf(uint ptid, void **bufaddr)
{
    if (bufaddr == NULL) {
        return ERR_NULLPTR;
    }
    return cad_to_partition_error(cad_partition_get(ptid, bufaddr));
}

uint pt_retbuf(uint ptid, void *bufaddr)
{
    return cad_to_partition_error(cad_partition_return(ptid, bufaddr));
}
