/* Polled output on the APBUART, at the baud rate that the boot loader set. */
#include "board.h"

#define TRANSMITTER_ENABLE 2U
#define TRANSMITTER_EMPTY 4U

void cad_leon3_console_start(void)
{
    cad_leon3_apbuart.control |= TRANSMITTER_ENABLE;
}

static void transmit(char character)
{
    while ((cad_leon3_apbuart.status & TRANSMITTER_EMPTY) == 0U) {
        /* The hardware empties it within one character's time. */
    }
    cad_leon3_apbuart.data = (uint8_t)character;
}

void cad_port_put_char(char character)
{
    if (character == '\n') {
        transmit('\r');
    }
    transmit(character);
}
