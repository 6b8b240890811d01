/*
 * Finds damage in a partition's book, and reads nothing else whatever that holds.
 *
 * Gets and returns go on between the masked steps of a pass, and keep it up to date. It first adds
 * up how far each free buffer's link leads. Along a whole list those distances come to
 * count - first, so the sum shows any one wrong link, even if gets overtake the pass. It then walks
 * the list, which shows damage that cancels out in the sum.
 */
#include "heap/book_check.h"
#include "kernel/lock.h"
#include "kernel/protection.h"
#include "managers/partition/partition.h"

#define LINKS_A_STEP 8U
#define STEPS_A_SLICE 32U

static bool is_under_way(const cad_partition *partition)
{
    return partition->object.key == 0U;
}

static cad_status get_while_checked(uint32_t id, void **buffer)
{
    const cad_irq_level level = cad_irq_disable();
    cad_partition *const partition = cad_table_find_open(&cad_partitions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (partition != NULL) {
        cad_partition_pass *const pass = &partition->pass;
        const uint32_t index = partition->free_list.first;

        status = cad_partition_take(partition, buffer);
        if ((status == CAD_OK) && (index < pass->summed)) {
            pass->sum -= partition->free_list.first - index;
            pass->in_use++;
        }
        if ((status == CAD_OK) && (pass->position != 0U)) {
            pass->position--;
        }
    }
    cad_irq_restore(level);
    return status;
}

static cad_status return_while_checked(uint32_t id, void *buffer)
{
    const cad_irq_level level = cad_irq_disable();
    cad_partition *const partition = cad_table_find_open(&cad_partitions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (partition != NULL) {
        cad_partition_pass *const pass = &partition->pass;
        const cad_free_list *const list = &partition->free_list;
        const uint32_t old_last = (list->first == list->count) ? list->count : list->last;

        status = cad_partition_give(partition, buffer);
        if ((status == CAD_OK) && (list->last < pass->summed)) {
            pass->sum += list->count - list->last;
            pass->in_use--;
        }
        if ((status == CAD_OK) && (old_last < pass->summed)) {
            pass->sum -= list->count - list->last;
        }
    }
    cad_irq_restore(level);
    return status;
}

static bool sum_links(cad_partition *partition, cadastre_fault *fault)
{
    const cad_free_list *const list = &partition->free_list;
    cad_partition_pass *const pass = &partition->pass;
    const uint32_t left = list->count - pass->summed;
    const uint32_t end = pass->summed + ((left < LINKS_A_STEP) ? left : LINKS_A_STEP);
    uint32_t sum = pass->sum;
    uint32_t in_use = pass->in_use;

    for (uint32_t index = pass->summed; index < end; index++) {
        const uint32_t link = list->links[index];

        if (link <= list->count) {
            sum += link - index;
        } else if (link == CAD_BUFFER_IN_USE) {
            in_use++;
        } else {
            return cad_report_fault(fault, "a link points outside the partition",
                                    &list->links[index]);
        }
    }
    pass->summed = end;
    pass->sum = sum;
    pass->in_use = in_use;
    if ((end == list->count) && (in_use != (list->taken - list->given))) {
        return cad_report_fault(fault, "the count of buffers in use is wrong", partition);
    }
    return true;
}

/* A list that ends after as many steps as there are free buffers has visited each once. */
static bool walk_links(cad_partition *partition, cadastre_fault *fault)
{
    const cad_free_list *const list = &partition->free_list;
    cad_partition_pass *const pass = &partition->pass;
    const uint32_t available = list->count - (list->taken - list->given);
    const void *where = partition;
    uint32_t index = (pass->position == 0U) ? list->first : pass->index;
    uint32_t last = list->last;
    const uint32_t left = available - ((pass->position < available) ? pass->position : available);
    const uint32_t steps = (left < LINKS_A_STEP) ? left : LINKS_A_STEP;

    /* cppcheck-suppress knownConditionTrueFalse */
    for (uint32_t step = 0U; step < steps; step++) {
        if (index >= list->count) {
            return cad_report_fault(fault, "the free list breaks off", where);
        }
        last = index;
        where = &list->links[index];
        index = list->links[index];
    }
    pass->position += steps;
    pass->index = index;
    /* Returns may lengthen the list as fast as it is walked. */
    pass->steps_left = (steps == left) ? 0U : (pass->steps_left - 1U);
    if ((steps == left) && (index != list->count)) {
        return cad_report_fault(fault, "the free list does not end", where);
    }
    if ((steps == left) && (last != list->last)) {
        return cad_report_fault(fault, "the free list ends at the wrong buffer", partition);
    }
    return true;
}

static bool check_list_ends(const cad_partition *partition, cadastre_fault *fault)
{
    const cad_free_list *const list = &partition->free_list;

    if ((partition->pass.sum != (list->count - list->first)) ||
        ((list->first != list->count) &&
         ((list->last >= list->count) || (list->links[list->last] != list->count)))) {
        return cad_report_fault(fault, "the links do not form one list", partition);
    }
    return true;
}

static void begin_pass(cad_partition *partition)
{
    static const cad_partition_calls calls = {&get_while_checked, &return_while_checked};
    cad_partition_pass *const pass = &partition->pass;

    cad_checked_partition_calls = &calls;
    partition->object.key = 0U;
    pass->summed = 0U;
    pass->sum = 0U;
    pass->in_use = 0U;
    pass->steps_left = (partition->free_list.count / LINKS_A_STEP) + 1U;
    pass->position = 0U;
}

/* One masked step of the partition's pass, which every task that checks it shares. */
static bool advance_pass(cad_partition *partition, cadastre_fault *fault)
{
    bool sound = true;
    bool is_done = false;

    if (partition->checksum != cad_partition_checksum(partition)) {
        sound = cad_report_fault(fault, "the control block is damaged", partition);
    } else if (!is_under_way(partition)) {
        begin_pass(partition);
    } else if (partition->pass.summed < partition->free_list.count) {
        sound = sum_links(partition, fault);
    } else if (partition->pass.steps_left != 0U) {
        sound = walk_links(partition, fault);
    } else {
        sound = check_list_ends(partition, fault);
        is_done = true;
        partition->passes += sound ? 1U : 0U;
    }
    if (is_done || !sound) {
        partition->object.key = partition->object.id;
    }
    return sound;
}

/* The lock is held. Stops when the count of passes has reached the goal. */
static cad_status check_some_links(uint32_t id, uint32_t goal, bool *reached, cadastre_fault *fault)
{
    bool sound = true;
    uint32_t step = 0U;

    *reached = false;
    do {
        cad_preemption_point();
        cad_partition *const partition = cad_table_find_open(&cad_partitions, id);

        if (partition == NULL) {
            return CAD_UNKNOWN_ID;
        }
        const cad_irq_level level = cad_irq_disable();

        sound = advance_pass(partition, fault);
        cad_irq_restore(level);
        *reached = (partition->passes - goal) <= (uint32_t)INT32_MAX;
        step++;
    } while ((step < STEPS_A_SLICE) && sound && !*reached);
    return sound ? CAD_OK : CAD_CORRUPT;
}

cad_status cad_partition_check_slice(uint32_t id, bool *complete, cadastre_fault *fault)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_partition *const partition = cad_table_find_open(&cad_partitions, id);
    const cad_status status = (partition == NULL)
                                  ? CAD_UNKNOWN_ID
                                  : check_some_links(id, partition->passes + 1U, complete, fault);

    cad_unlock();
    return status;
}

cad_status cad_partition_check(uint32_t id, cadastre_fault *fault)
{
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_partition *const partition = cad_table_find_open(&cad_partitions, id);
    cad_status status = CAD_UNKNOWN_ID;

    if (partition != NULL) {
        /* A pass that is under way may have gone by the damage. */
        const uint32_t goal = partition->passes + (is_under_way(partition) ? 2U : 1U);
        bool reached = false;

        /* So that no pass is left under way, which would slow the partition's other calls. */
        cad_protect();
        do {
            status = check_some_links(id, goal, &reached, fault);
        } while ((status == CAD_OK) && !reached);
        cad_unprotect();
    }
    cad_unlock();
    return status;
}
