/* Polled output on the APBUART, at the baud rate that the boot loader set. */
#include <stddef.h>

#include "board.h"

#define TRANSMITTER_ENABLE 2U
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
