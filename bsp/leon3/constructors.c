/* The functions that the linker has gathered. */
#include "board.h"

typedef struct {
    void (*call)(void);
} function;

extern const function cad_leon3_boot_steps[];
extern const function cad_leon3_constructors[];
extern const function cad_leon3_destructors[];
extern const function cad_leon3_destructors_end[];

/* Each list ends where the next begins. */
static __attribute__((__noinline__)) void call_each(const function *first, const function *end)
{
    for (const function *each = first; each != end; each++) {
        each->call();
    }
}

void cad_port_run_boot_steps(void)
{
    call_each(cad_leon3_boot_steps, cad_leon3_constructors);
}

void cad_port_construct(void)
{
    call_each(cad_leon3_constructors, cad_leon3_destructors);
}

/* Last first. A destructor that ends the system does not run again. */
void cad_port_destruct(void)
{
    static const function *left = cad_leon3_destructors_end;

    while (left != cad_leon3_destructors) {
        left--;
        left->call();
    }
}
