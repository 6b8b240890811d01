/* Alone in its file, so that a program with its own main() links without a kernel. */
#include "host.h"

/* The host runs the program's constructors before main(), and they may create objects. */
static __attribute__((__constructor__(101))) void prepare(void)
{
    cad_posix_prepare();
}

int main(void)
{
    cad_posix_run();
}
