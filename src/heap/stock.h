/*
 * The book of a partition: one link a buffer, kept apart from the buffers.
 *
 * The links of the free buffers form a first-in, first-out list that ends in the number count. A
 * buffer in use has the link CAD_STOCK_HELD. So a double return is always recognised, and nothing
 * that is written into a buffer can mislead the list.
 */
#ifndef CAD_HEAP_STOCK_H
#define CAD_HEAP_STOCK_H

#include <stdbool.h>
#include <stdint.h>

#define CAD_STOCK_HELD UINT32_MAX
#define CAD_STOCK_MOST_BUFFERS 0x3FFFFFFFU

typedef struct {
    uint32_t *links;
    uint32_t count;
    uint32_t first; /* count when every buffer is in use */
    uint32_t last;
    /* Both wrap. Their difference is the buffers in use, and every change moves one of them. */
    uint32_t taken;
    uint32_t given;
} cad_stock;

/* Linear in count, which is 1 to CAD_STOCK_MOST_BUFFERS. */
void cad_stock_init(cad_stock *stock, uint32_t *links, uint32_t count);

/* The buffer that has been free for longest, or count if there is none. Constant time. */
static inline uint32_t cad_stock_take(cad_stock *stock)
{
    const uint32_t index = stock->first;

    /* Only a damaged book lists a buffer in use, and it must not be handed out twice. */
    if ((index >= stock->count) || (stock->links[index] == CAD_STOCK_HELD)) {
        return stock->count;
    }
    stock->first = stock->links[index];
    stock->links[index] = CAD_STOCK_HELD;
    stock->taken++;
    return index;
}

/* False if the buffer, which is below count, is already free. Constant time. */
static inline bool cad_stock_give(cad_stock *stock, uint32_t index)
{
    if (stock->links[index] != CAD_STOCK_HELD) {
        return false;
    }
    if (stock->first == stock->count) {
        stock->first = index;
    } else {
        stock->links[stock->last] = index;
    }
    stock->links[index] = stock->count;
    stock->last = index;
    stock->given++;
    return true;
}

/* The buffer that starts offset bytes into the partition, or count if none does. */
static inline uint32_t cad_stock_index(const cad_stock *stock, uintptr_t offset,
                                       uintptr_t buffer_size)
{
    const uintptr_t index = offset / buffer_size;

    if ((index >= stock->count) || ((index * buffer_size) != offset)) {
        return stock->count;
    }
    return (uint32_t)index;
}

#endif
