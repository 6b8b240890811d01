#include <cadastre/region.h>
#include <rtems/region.h>

#include "api/rtems/translate.h"
#include "managers/region/region.h"

rtems_status_code rtems_region_create(rtems_name name, void *starting_address, uintptr_t length,
                                      uintptr_t page_size, rtems_attribute attribute_set,
                                      rtems_id *id)
{
    const cad_region_settings settings = {
        .name = name,
        .start = starting_address,
        .length = length,
        .page_size = page_size,
        .by_priority = (attribute_set & RTEMS_PRIORITY) != 0U,
    };
    uintptr_t usable = 0U;

    if (name == 0U) {
        return RTEMS_INVALID_NAME;
    }
    if ((starting_address == NULL) || (id == NULL)) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_create(&settings, id, &usable));
}

rtems_status_code rtems_region_ident(rtems_name name, rtems_id *id)
{
    return cad_rtems_ident(&cad_regions, name, CAD_LOCAL_NODE, id);
}

rtems_status_code rtems_region_delete(rtems_id id)
{
    return cad_to_rtems(cad_region_delete(id));
}

rtems_status_code rtems_region_extend(rtems_id id, void *starting_address, uintptr_t length)
{
    if (starting_address == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_extend(id, starting_address, length));
}

rtems_status_code rtems_region_get_segment(rtems_id id, uintptr_t size, rtems_option option_set,
                                           rtems_interval timeout, void **segment)
{
    if (segment == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    if (size == 0U) {
        *segment = NULL;
        return RTEMS_INVALID_SIZE;
    }
    return cad_to_rtems(cad_region_get(id, size, (option_set & RTEMS_NO_WAIT) == 0U, timeout,
                                       CAD_SERVE_IN_ORDER, segment));
}

rtems_status_code cadastre_region_get_aligned(rtems_id id, uintptr_t size, uintptr_t alignment,
                                              void **segment)
{
    if (segment == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    *segment = NULL;
    if ((alignment == 0U) || ((alignment & (alignment - 1U)) != 0U)) {
        return RTEMS_INVALID_NUMBER;
    }
    return (size == 0U) ? RTEMS_INVALID_SIZE
                        : cad_to_rtems(cad_region_get_aligned(id, size, alignment, segment));
}

rtems_status_code rtems_region_return_segment(rtems_id id, void *segment)
{
    return cad_to_rtems(cad_region_return(id, segment, CAD_SERVE_IN_ORDER, NULL));
}

rtems_status_code rtems_region_resize_segment(rtems_id id, void *segment, uintptr_t size,
                                              uintptr_t *old_size)
{
    if (old_size == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_resize(id, segment, size, old_size));
}

rtems_status_code rtems_region_get_segment_size(rtems_id id, void *segment, uintptr_t *size)
{
    if ((segment == NULL) || (size == NULL)) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_segment_size(id, segment, size));
}

rtems_status_code rtems_region_get_information(rtems_id id, Heap_Information_block *the_info)
{
    if (the_info == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_information(id, true, the_info));
}

rtems_status_code rtems_region_get_free_information(rtems_id id, Heap_Information_block *the_info)
{
    if (the_info == NULL) {
        return RTEMS_INVALID_ADDRESS;
    }
    return cad_to_rtems(cad_region_information(id, false, the_info));
}
