#include "heap/stock.h"

void cad_stock_init(cad_stock *stock, uint32_t *links, uint32_t count)
{
    for (uint32_t index = 0U; index < count; index++) {
        links[index] = index + 1U;
    }
    stock->links = links;
    stock->count = count;
    stock->first = 0U;
    stock->last = count - 1U;
    stock->taken = 0U;
    stock->given = 0U;
}
