#include "amba.h"

#define AHB_SLAVES 0xFFFFF800U
#define AHB_RECORDS 64U
#define AHB_RECORD_SIZE 32U
#define AHB_FIRST_BANK 16U
#define APB_SLAVES 0xFF000U
#define APB_RECORDS 16U
#define APB_RECORD_SIZE 8U
#define APB_BANK 4U
#define GAISLER 0x1000U
#define APB_BRIDGE 0x006U

/* The vendor and the device. */
static uint32_t identity(uint32_t word)
{
    return word >> 12U;
}

/* Twelve bits of address, as far as the bank's mask lets them count. */
static uint32_t bank_address(uint32_t bank)
{
    return (bank >> 20U) & (bank >> 4U);
}

static uint32_t find_behind(cad_amba_reader read_word, uint32_t bridge, uint32_t device)
{
    for (uint32_t index = 0U; index < APB_RECORDS; index++) {
        const uint32_t record = bridge + APB_SLAVES + (index * APB_RECORD_SIZE);

        if (identity(read_word(record)) == (GAISLER | device)) {
            return bridge | (bank_address(read_word(record + APB_BANK)) << 8U);
        }
    }
    return 0U;
}

uint32_t cad_amba_find(cad_amba_reader read_word, uint32_t device)
{
    uint32_t found = 0U;

    for (uint32_t index = 0U; (found == 0U) && (index < AHB_RECORDS); index++) {
        const uint32_t record = AHB_SLAVES + (index * AHB_RECORD_SIZE);

        if (identity(read_word(record)) == (GAISLER | APB_BRIDGE)) {
            const uint32_t bridge = bank_address(read_word(record + AHB_FIRST_BANK)) << 20U;

            found = find_behind(read_word, bridge, device);
        }
    }
    return found;
}
