/* Alone in its file, so that a program with its own main() links without a kernel. */
#include "host.h"

int main(void)
{
    cad_posix_run();
}
