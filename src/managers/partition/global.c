/* Partitions across nodes. Only a multiprocessing configuration links this file in. */
#include <string.h>

#include "kernel/lock.h"
#include "kernel/protection.h"
#include "kernel/scheduler.h"
#include "kernel/workspace.h"
#include "managers/partition/partition.h"
#include "nodes/global_table.h"
#include "nodes/node.h"
#include "nodes/port.h"

static void serve_message(uint32_t sender, cad_message *message)
{
    if ((message->kind != CAD_MESSAGE_GET) && (message->kind != CAD_MESSAGE_RETURN)) {
        cad_global_serve(sender, message);
    } else if (!cad_global_is_own(message->entry, message->id)) {
        /* It was deleted on the way, and its id may now be that of a local partition. */
        message->status = CAD_UNKNOWN_ID;
    } else if (message->kind == CAD_MESSAGE_GET) {
        message->status = cad_partition_get(message->id, &message->buffer);
    } else {
        message->status = cad_partition_return(message->id, message->buffer);
    }
}

static cad_status create_global(const cad_partition_settings *settings, uint32_t count,
                                uint32_t *id)
{
    uint32_t entry = 0U;
    uint32_t opened = 0U;

    if (cad_scheduler_is_booting()) {
        return CAD_WRONG_STATE;
    }
    if (!cad_port_node_shares(settings->start, settings->length)) {
        return CAD_BAD_START;
    }
    cad_status status = cad_global_reserve(&entry);

    if (status != CAD_OK) {
        return status;
    }
    /* No deletion may come before the entry is published or released. */
    cad_protect();
    status = cad_partition_open(settings, count, &opened);
    cad_unprotect();
    if (status == CAD_OK) {
        *id = opened;
        cad_global_publish(entry, opened, settings->name);
    } else {
        cad_global_release(entry);
    }
    return status;
}

/* A reply that no task will see. If it brings a buffer, that goes straight back. */
static void dispose_of_reply(cad_request *request)
{
    if ((request->message.kind == CAD_MESSAGE_GET) && (request->message.status == CAD_OK)) {
        request->message.kind = CAD_MESSAGE_RETURN;
        cad_node_send(request);
    } else {
        cad_workspace_return(request);
    }
}

static void on_call_reply(cad_request *request)
{
    if (!cad_node_wake(request)) {
        dispose_of_reply(request);
    }
}

static void on_caller_deleted(uint32_t tag, void *grant)
{
    (void)tag;
    if (grant != NULL) {
        dispose_of_reply(grant);
    }
}

/* Leaves the reply in the message. */
static cad_status ask_owner(cad_message *message)
{
    const uint32_t owner = cad_id_node(message->id);

    /* A return is sent even to a dead node, so that after a timeout it is never the caller's. */
    if ((message->kind == CAD_MESSAGE_GET) && !cad_node_is_alive(owner)) {
        return CAD_TIMEOUT;
    }
    cad_request *const request = cad_workspace_get(sizeof(*request));

    if (request == NULL) {
        return CAD_NO_WORKSPACE;
    }
    (void)memset(request, 0, sizeof(*request));
    request->message = *message;
    request->node = owner;
    request->on_reply = &on_call_reply;
    cad_node_send(request);
    if (!cad_node_await(request, &on_caller_deleted, 0U)) {
        return CAD_TIMEOUT;
    }
    *message = request->message;
    cad_workspace_return(request);
    return message->status;
}

static cad_status call_owner(cad_message *message)
{
    if (!cad_global_locate(message->id, &message->entry)) {
        return CAD_UNKNOWN_ID;
    }
    if (!cad_try_lock()) {
        return CAD_IN_HANDLER;
    }
    const cad_status status = ask_owner(message);

    cad_unlock();
    return status;
}

static cad_status get_remote(uint32_t id, void **buffer)
{
    cad_message message = {.kind = CAD_MESSAGE_GET, .id = id};
    const cad_status status = call_owner(&message);

    if (status == CAD_OK) {
        *buffer = message.buffer;
    }
    return status;
}

static cad_status return_remote(uint32_t id, void *buffer)
{
    cad_message message = {.kind = CAD_MESSAGE_RETURN, .id = id, .buffer = buffer};

    return call_owner(&message);
}

static void start_node(void)
{
    static const cad_partition_calls calls = {&get_remote, &return_remote};

    cad_remote_partition_calls = &calls;
    cad_global_start();
    cad_node_start(&serve_message);
}

const cad_node_services cad_multiprocessing = {
    .start = &start_node,
    .join = &cad_node_join,
    .leave = &cad_node_leave,
    .spare_memory = &cad_node_spare_memory,
    .create = &create_global,
    .ident = &cad_global_ident,
    .is_remote = &cad_global_is_remote,
    .withdraw = &cad_global_withdraw,
};
