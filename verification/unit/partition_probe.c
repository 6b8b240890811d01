#include "unit/partition_probe.h"

#include "managers/partition/partition.h"

partition_places partition_probe(uint32_t id)
{
    const cad_partition *const partition = cad_table_find(&cad_partitions, id);

    return (partition_places){
        .object = (uintptr_t)partition,
        .control = (uintptr_t)partition + sizeof(partition->object),
        .control_end = (uintptr_t)partition + sizeof(*partition),
        .links = (uintptr_t)partition->free_list.links,
        .links_end = (uintptr_t)&partition->free_list.links[partition->free_list.count],
    };
}
