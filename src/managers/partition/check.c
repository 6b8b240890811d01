/* Finds damage in a partition's book, and reads nothing else whatever that holds. */
#include "kernel/lock.h"
#include "managers/partition/partition.h"

static bool report_damage(cadastre_fault *fault, const char *what, const void *where)
{
    fault->what = what;
    fault->where = where;
    return false;
}

static bool check_each_link(const cad_free_list *list, const void *home, cadastre_fault *fault)
{
    uint32_t held = 0U;

    for (uint32_t index = 0U; index < list->count; index++) {
        const uint32_t link = list->links[index];

        if (link == CAD_BUFFER_IN_USE) {
            held++;
        } else if (link > list->count) {
            return report_damage(fault, "a link points outside the partition", &list->links[index]);
        } else {
            /* A link of the free list. */
        }
    }
    if (held != (list->taken - list->given)) {
        return report_damage(fault, "the count of buffers in use is wrong", home);
    }
    return true;
}

/* A list that ends after as many steps as there are free buffers has visited each once. */
static bool check_free_list(const cad_free_list *list, const void *home, cadastre_fault *fault)
{
    const void *where = home;
    uint32_t index = list->first;
    uint32_t last = list->last;

    for (uint32_t step = list->taken - list->given; step < list->count; step++) {
        if (index >= list->count) {
            return report_damage(fault, "the free list breaks off", where);
        }
        last = index;
        where = &list->links[index];
        index = list->links[index];
    }
    if (index != list->count) {
        return report_damage(fault, "the free list does not end", where);
    }
    if (last != list->last) {
        return report_damage(fault, "the free list ends at the wrong buffer", home);
    }
    return true;
}

static cad_free_list snapshot(const cad_partition *partition)
{
    const cad_irq_level level = cad_irq_disable();
    const cad_free_list list = partition->free_list;

    cad_irq_restore(level);
    return list;
}

/* The walk is too long to mask interrupts for, so its verdict counts only if none interfered. */
static cad_status check(const cad_partition *partition, cadastre_fault *fault)
{
    const cad_free_list before = snapshot(partition);
    cadastre_fault found = {"the control block is damaged", partition};
    bool sound = partition->checksum == cad_partition_checksum(partition);

    if (sound) {
        sound = check_each_link(&before, partition, &found);
    }
    if (sound) {
        sound = check_free_list(&before, partition, &found);
    }
    const cad_free_list after = snapshot(partition);

    if ((after.taken + after.given) != (before.taken + before.given)) {
        return CAD_UNSATISFIED;
    }
    if (!sound) {
        *fault = found;
    }
    return sound ? CAD_OK : CAD_CORRUPT;
}

cad_status cad_partition_check(uint32_t id, cadastre_fault *fault)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_partition *const partition = cad_table_find(&cad_partitions, id);
    const cad_status status = (partition == NULL) ? CAD_UNKNOWN_ID : check(partition, fault);

    cad_unlock();
    return status;
}
