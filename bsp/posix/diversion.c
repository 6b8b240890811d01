/* Has an interrupted call of a library return through the kernel. */
#include <dlfcn.h>
#include <gnu/lib-names.h>
#include <link.h>
#include <string.h>
#include <unwind.h>

#include "host.h"

#ifdef __x86_64__

/* The outermost call of a library that the signal has interrupted. */
typedef struct {
    bool has_begun;
    uintptr_t function;
    uintptr_t *return_slot;
} library_call;

static _Unwind_Reason_Code visit_frame(struct _Unwind_Context *frame, void *found)
{
    library_call *const call = found;
    int was_interrupted = 0;
    const uintptr_t address = _Unwind_GetIPInfo(frame, &was_interrupted);

    call->has_begun = call->has_begun || (was_interrupted != 0);
    if (!call->has_begun) {
        return _URC_NO_REASON;
    }
    if (!cad_posix_is_in_program(address)) {
        call->function = _Unwind_GetRegionStart(frame);
        return _URC_NO_REASON;
    }
    call->return_slot = (uintptr_t *)_Unwind_GetCFA(frame) - 1;
    if (*call->return_slot != address) {
        call->return_slot = NULL;
    }
    return _URC_END_OF_STACK;
}

static uintptr_t *diverted_slot;
static uintptr_t diverted_address;

void cad_posix_on_return(void);
void cad_posix_return_stub(void);

/* It keeps the registers in which a function gives its result, and returns through the old slot. */
__asm__(".text\n"
        "cad_posix_return_stub:\n"
        "    sub $8, %rsp\n"
        "    push %rax\n"
        "    push %rdx\n"
        "    sub $520, %rsp\n"
        "    fxsave (%rsp)\n"
        "    emms\n"
        "    call cad_posix_on_return\n"
        "    fxrstor (%rsp)\n"
        "    add $520, %rsp\n"
        "    pop %rdx\n"
        "    pop %rax\n"
        "    ret\n");

/* A longjmp() may have left the call, so the slot is looked at first. */
__attribute__((__no_sanitize_address__)) void cad_posix_restore_return(void)
{
    if ((diverted_slot != NULL) && (*diverted_slot == (uintptr_t)&cad_posix_return_stub)) {
        *diverted_slot = diverted_address;
    }
    diverted_slot = NULL;
}

__attribute__((__used__)) void cad_posix_on_return(void)
{
    const cad_irq_level level = cad_irq_disable();

    cad_posix_restore_return();
    cad_irq_restore(level);
}

/* These keep their return address, or unwind through it. */
static const char *const unplain_names[] = {
    "setjmp",        "_setjmp",    "__sigsetjmp", "longjmp",     "_longjmp",
    "__longjmp_chk", "setcontext", "getcontext",  "swapcontext", "vfork",
    "dlsym",         "dlopen",     "backtrace",   "__cxa_throw", "_Unwind_RaiseException"};
static void *unplain[2U * (sizeof(unplain_names) / sizeof(unplain_names[0]))];

void cad_posix_diversion_start(void)
{
    void *const library = dlopen(LIBC_SO, RTLD_LAZY | RTLD_NOLOAD);
    library_call call = {.has_begun = false};

    /* The unwinder sets itself up at its first use, which must not be in a handler. */
    (void)_Unwind_Backtrace(visit_frame, &call);
    for (size_t index = 0U; index < (sizeof(unplain) / sizeof(unplain[0])); index++) {
        /* AddressSanitizer stands in front of some, and jumps on to the library's own. */
        unplain[index] =
            dlsym(((index % 2U) == 0U) ? RTLD_DEFAULT : library, unplain_names[index / 2U]);
    }
}

/* Any other library may throw an exception. */
static bool returns_plainly(uintptr_t function)
{
    static const char *const libraries[] = {"/libc.so", "/libm.so", "/libasan.so"};
    struct dl_find_object object;
    bool is_plain = false;

    if (_dl_find_object((void *)function, &object) != 0) {
        return false;
    }
    for (size_t index = 0U; index < (sizeof(libraries) / sizeof(libraries[0])); index++) {
        is_plain = is_plain || (strstr(object.dlfo_link_map->l_name, libraries[index]) != NULL);
    }
    for (size_t index = 0U; index < (sizeof(unplain) / sizeof(unplain[0])); index++) {
        is_plain = is_plain && ((uintptr_t)unplain[index] != function);
    }
    return is_plain;
}

bool cad_posix_divert_return(void)
{
    library_call call = {.has_begun = false};

    (void)_Unwind_Backtrace(visit_frame, &call);
    if ((call.return_slot == NULL) || !returns_plainly(call.function)) {
        return false;
    }
    diverted_slot = call.return_slot;
    diverted_address = *diverted_slot;
    *diverted_slot = (uintptr_t)&cad_posix_return_stub;
    return true;
}

#else

/* Elsewhere only the retry timer finds the end of the call. */
void cad_posix_diversion_start(void) {}

void cad_posix_restore_return(void) {}

bool cad_posix_divert_return(void)
{
    return false;
}

#endif
