/* Polled output on the APBUART, at the baud rate that the boot loader set. */
#include <stddef.h>

#include "board.h"

#define RECEIVER_ENABLE 1U
#define TRANSMITTER_ENABLE 2U
#define DATA_READY 1U
#define TRANSMITTER_EMPTY 4U

void cad_leon3_console_start(void)
{
    if (cad_leon3_board.uart != NULL) {
        cad_leon3_board.uart->control |= TRANSMITTER_ENABLE;
    }
}

static void transmit(volatile apbuart_registers *uart, char character)
{
    while ((uart->status & TRANSMITTER_EMPTY) == 0U) {
        /* The hardware empties it within one character's time. */
    }
    uart->data = (uint8_t)character;
}

void cad_port_put_char(char character)
{
    volatile apbuart_registers *const uart = cad_leon3_board.uart;

    if (uart != NULL) {
        if (character == '\n') {
            transmit(uart, '\r');
        }
        transmit(uart, character);
    }
}

int32_t cad_leon3_console_poll(void)
{
    volatile apbuart_registers *const uart = cad_leon3_board.uart;

    if (uart == NULL) {
        return -1;
    }
    uart->control |= RECEIVER_ENABLE;
    return ((uart->status & DATA_READY) != 0U) ? (int32_t)(uint8_t)uart->data : -1;
}
