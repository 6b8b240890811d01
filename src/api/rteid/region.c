#include "managers/region/region.h"
#include "api/rteid/translate.h"

uint rn_create(uint name, void *paddr, uint length, uint pagesize, uint flags, uint *rnid,
               uint *bytes)
{
    const cad_region_settings settings = {
        .name = name,
        .start = paddr,
        .length = length,
        .page_size = pagesize,
        .by_priority = (flags & PRIOR) != 0U,
    };
    uint32_t id = 0U;
    uintptr_t usable = 0U;

    if ((rnid == NULL) || (bytes == NULL)) {
        return ERR_NULLPTR;
    }
    if (paddr == NULL) {
        return ERR_RNADDR;
    }
    if ((pagesize == 0U) || ((pagesize & (pagesize - 1U)) != 0U)) {
        return ERR_UNITSIZE;
    }
    const cad_status status = cad_region_create(&settings, &id, &usable);

    if (status == CAD_OK) {
        *rnid = id;
        *bytes = (uint)usable;
    }
    return cad_to_region_error(status);
}

uint rn_ident(uint name, uint *rnid)
{
    uint32_t id = 0U;

    if (rnid == NULL) {
        return ERR_NULLPTR;
    }
    const cad_status status = cad_table_ident(&cad_regions, name, CAD_LOCAL_NODE, &id);

    if (status == CAD_OK) {
        *rnid = id;
    }
    return cad_to_region_error(status);
}

uint rn_delete(uint rnid)
{
    return cad_to_region_error(cad_region_delete(rnid));
}

uint rn_getseg(uint rnid, uint size, uint flags, uint timeout, void **segaddr)
{
    if (segaddr == NULL) {
        return ERR_NULLPTR;
    }
    if (size == 0U) {
        *segaddr = NULL;
        return ERR_ZERO;
    }
    return cad_to_region_error(cad_region_get(rnid, size, (flags & NOWAIT) == 0U, timeout,
                                              CAD_SERVE_ALL_THAT_FIT, segaddr));
}

uint rn_retseg(uint rnid, void *segaddr)
{
    return cad_to_region_error(
        cad_region_return(rnid, segaddr, CAD_SERVE_ALL_THAT_FIT, &cad_region_explain));
}
