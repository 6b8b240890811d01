#include "harness/validation.h"

/* CASE("sample/only-a-comment") */
CASE("sample/pointer-size")
{
    CHECK_AT_MOST(sizeof(void *), 8);
    FIGURE("pointer", sizeof(void *), "bytes");
}
