/* Finds damage in a partition's book, and reads nothing else whatever that holds. */
#include "kernel/lock.h"
#include "memory/partition.h"

static bool report_damage(cadastre_fault *fault, const char *what, const void *where)
{
    fault->what = what;
    fault->where = where;
    return false;
}

static bool check_stock_links(const cad_stock *stock, const void *home, cadastre_fault *fault)
{
    uint32_t held = 0U;

    for (uint32_t index = 0U; index < stock->count; index++) {
        const uint32_t link = stock->links[index];

        if (link == CAD_STOCK_HELD) {
            held++;
        } else if (link > stock->count) {
            return report_damage(fault, "a link points outside the partition",
                                 &stock->links[index]);
        } else {
            /* A link of the free list. */
        }
    }
    if (held != (stock->taken - stock->given)) {
        return report_damage(fault, "the count of buffers in use is wrong", home);
    }
    return true;
}

/* A list that ends after as many steps as there are free buffers has visited each once. */
static bool check_free_list(const cad_stock *stock, const void *home, cadastre_fault *fault)
{
    const void *where = home;
    uint32_t index = stock->first;
    uint32_t last = stock->last;

    for (uint32_t step = stock->taken - stock->given; step < stock->count; step++) {
        if (index >= stock->count) {
            return report_damage(fault, "the free list breaks off", where);
        }
        last = index;
        where = &stock->links[index];
        index = stock->links[index];
    }
    if (index != stock->count) {
        return report_damage(fault, "the free list does not end", where);
    }
    if (last != stock->last) {
        return report_damage(fault, "the free list ends at the wrong buffer", home);
    }
    return true;
}

static cad_stock snapshot(const cad_partition *partition)
{
    const cad_irq_level level = cad_irq_disable();
    const cad_stock stock = partition->stock;

    cad_irq_restore(level);
    return stock;
}

/* The walk is too long to mask interrupts for, so its verdict counts only if none interfered. */
static cad_status check(const cad_partition *partition, cadastre_fault *fault)
{
    const cad_stock before = snapshot(partition);
    cadastre_fault found = {"the control block is damaged", partition};
    bool sound = partition->seal == cad_partition_seal(partition);

    if (sound) {
        sound = check_stock_links(&before, partition, &found);
    }
    if (sound) {
        sound = check_free_list(&before, partition, &found);
    }
    const cad_stock after = snapshot(partition);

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
