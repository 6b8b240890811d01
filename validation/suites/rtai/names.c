#include <string.h>

#include "rtai/support.h"

CASE("rtai/numbers")
{
    CHECK_EQUAL(USE_VMALLOC, 0);
    CHECK_EQUAL(USE_GFP_KERNEL, 1);
    CHECK_EQUAL(USE_GFP_ATOMIC, 2);
    CHECK_EQUAL(USE_GFP_DMA, 3);
    CHECK_EQUAL(GLOBAL_HEAP_ID, 0x9ac6d9e7LL);
    CHECK_EQUAL(RTHEAP_NOMEM, -1);
    CHECK_EQUAL(RTHEAP_PARAM, -2);
    CHECK_EQUAL(RTHEAP_EXTEND, 1);
    CHECK_POINTER(MAP_FAILED, UINTPTR_MAX);
}

CASE("rtai/names/to-number")
{
    CHECK_EQUAL(nam2num(""), 0xFFFFFFFFLL);
    CHECK_EQUAL(nam2num(NULL), 0xFFFFFFFFLL);
    CHECK_EQUAL(nam2num("a"), 12);
    CHECK_EQUAL(nam2num("myshm"), 58541504);
    CHECK_EQUAL(nam2num("A-B"), 17573);
    CHECK_EQUAL(nam2num("ABCDEFGH"), 1052949377);
    CHECK_EQUAL(nam2num("007"), 9);
    CHECK_EQUAL(nam2num("------"), 4096000001LL);
    for (int code = 1; code < 256; code++) {
        const char text[] = {(char)code, '\0'};
        int digit = (code == '_') ? 36 : (code == '@') ? 37 : (code == '.') ? 38 : 39;

        if ((code >= '0') && (code <= '9')) {
            digit = code - '0';
        } else if (((code | 0x20) >= 'a') && ((code | 0x20) <= 'z')) {
            digit = 10 + (code | 0x20) - 'a';
        }
        CHECK_EQUAL(nam2num(text), digit + 2);
    }
}

static const char *text_of(unsigned long number)
{
    static char text[8];

    (void)memset(text, '#', sizeof(text));
    num2nam(number, text);
    REQUIRE(text[7] == '#');
    return text;
}

CASE("rtai/names/to-text")
{
    uint32_t random = 1U;

    CHECK_TEXT(text_of(58541504U), "MYSHM");
    CHECK_TEXT(text_of(17573U), "A$B");
    CHECK_TEXT(text_of(9U), "7");
    CHECK_TEXT(text_of(2U), "");
    CHECK_TEXT(text_of(nam2num("_@.z09")), "_@.Z09");
    CHECK_TEXT(text_of(4096000001U), "$$$$$$");
    CHECK_TEXT(text_of(4096000002U), "000000");
    CHECK_TEXT(text_of(4096000003U), "|null|");
    CHECK_TEXT(text_of(~0UL), "|null|");
    CHECK_TEXT(text_of(1U), "|null|");
    num2nam(12U, NULL);
    for (int round = 0; round < 1000; round++) {
        const unsigned long number =
            3U + (random_below(&random, 64000U) * 63999UL) + random_below(&random, 64000U);

        CHECK_EQUAL(nam2num(text_of(number)), number);
    }
}
