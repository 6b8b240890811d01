/* What fork and exit do to the attachments of a process. */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "managers/shared_memory/attachment.h"
#include "shared/file.h"
#include "shared/object.h"
#include "shared/process.h"

static bool same_file(int one, int other)
{
    struct stat first;
    struct stat second;

    return (fstat(one, &first) == 0) && (fstat(other, &second) == 0) &&
           (first.st_ino == second.st_ino);
}

/* A new description of the object's file with the same locks, or -1. */
static int duplicate(const cad_shared_object *object)
{
    const char *why = NULL;
    const int file = cad_file_open(object->handle.path, false, &why);

    if (file < 0) {
        return -1;
    }
    bool whole =
        same_file(file, object->handle.file) && cad_file_lock(file, CAD_FILE_ATTACHED, F_RDLCK);

    for (uint32_t index = 0U; whole && (index < object->pin_count); index++) {
        const cad_shared_pin *const pin = &object->pins[index];

        whole = (pin->count == 0U) ||
                cad_file_lock(file, cad_object_pin_byte(index, pin->generation), F_RDLCK);
    }
    if (!whole) {
        cad_file_close(file);
        return -1;
    }
    return file;
}

/* The parent takes the child's locks, so that it cannot free an object before the child runs. */
static void before_fork(void)
{
    uint32_t slot = 0U;
    cad_attachment *attachment;

    while ((attachment = cad_attachment_next(&slot)) != NULL) {
        attachment->object.handle.child_file = duplicate(&attachment->object);
    }
}

static void after_fork_in_parent(void)
{
    uint32_t slot = 0U;
    cad_attachment *attachment;

    while ((attachment = cad_attachment_next(&slot)) != NULL) {
        (void)close(attachment->object.handle.child_file);
    }
}

/* An inherited descriptor or mapping would keep the parent's locks alive after its death. */
static void after_fork_in_child(void)
{
    uint32_t slot = 0U;
    cad_attachment *attachment;

    while ((attachment = cad_attachment_next(&slot)) != NULL) {
        cad_shared_handle *const handle = &attachment->object.handle;

        (void)close(handle->file);
        handle->file = handle->child_file;
        if ((handle->file >= 0) && cad_object_remap(&attachment->object)) {
            cad_shared_heap_forked(&attachment->heap);
        } else {
            cad_file_complain(&handle->path[1], "cannot be passed on to the child of a fork");
            cad_object_unmap(&attachment->object);
            cad_file_close(handle->file);
            cad_attachment_forget(attachment);
        }
    }
}

void cad_process_watch(void)
{
    static const cad_fork_hooks hooks = {before_fork, after_fork_in_parent, after_fork_in_child};

    cad_process_set_fork_hooks(&hooks);
}

/* Other threads may still be running, so the mappings and pins are left for Linux to drop. */
static void withdraw_from_all(void)
{
    uint32_t slot = 0U;
    cad_attachment *attachment;

    while ((attachment = cad_attachment_next(&slot)) != NULL) {
        cad_shared_heap_disown(&attachment->heap);
        cad_object_withdraw(&attachment->object);
        if (cad_object_is_alone(&attachment->object)) {
            cad_file_sweep(attachment->object.handle.path);
        }
        cad_attachment_forget(attachment);
    }
}

/* After the application's own exit handlers and destructors, which may still use the objects. */
__attribute__((destructor(101))) static void at_exit(void)
{
    cad_process_end(withdraw_from_all);
}
