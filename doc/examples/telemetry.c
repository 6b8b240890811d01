/*
 * Three instruments write packets of many sizes into a region. A framer copies each packet into
 * fixed frames from a partition, and the downlink sends the frames.
 *
 * Half-way through, the ground station goes out of sight. The frames run out, packets pile up, and
 * the instruments block and time out. When contact returns, the region drains and coalesces.
 */
#include <assert.h>
#include <cadastre/inspect.h>
#include <rtems.h>
#include <rtems/bspIo.h>
#include <string.h>

#define PAGE_SIZE 64U
#define FRAME_DATA 240U
#define PATIENCE 8U /* ticks that an instrument waits for memory */
#define WORK RTEMS_EVENT_0

typedef struct message {
    struct message *next;
    uint32_t length;
    uint8_t data[];
} message;

/* The messages bring their own links, so a queue needs no memory. */
typedef struct {
    message *first;
    message *last;
    rtems_id reader;
} queue;

typedef struct {
    const char *name;
    rtems_task_priority priority;
    rtems_interval period;
    uint32_t least_bytes;
    uint32_t most_bytes;
    queue packets;
    uint32_t written;
    uint32_t dropped;
} instrument;

static instrument instruments[] = {
    {.name = "housekeeping", .priority = 10, .period = 3, .least_bytes = 16, .most_bytes = 100},
    {.name = "magnetometer", .priority = 11, .period = 4, .least_bytes = 100, .most_bytes = 300},
    {.name = "camera", .priority = 12, .period = 7, .least_bytes = 300, .most_bytes = 700},
};

static uint8_t packet_memory[4096 + 256] RTEMS_ALIGNED(PAGE_SIZE);
static uint8_t
    frame_memory[4][sizeof(message) + FRAME_DATA] RTEMS_ALIGNED(RTEMS_PARTITION_ALIGNMENT);
static rtems_id packet_region;
static rtems_id frame_partition;
static queue frames;

static volatile bool observing = true;
static volatile bool in_contact = true;
static uint32_t bytes_sent;

static void must(rtems_status_code status)
{
    if (status != RTEMS_SUCCESSFUL) {
        printk("unexpected %s\n", rtems_status_text(status));
        rtems_shutdown_executive(1);
    }
}

static void push(queue *to, message *item)
{
    rtems_interrupt_level level;

    item->next = NULL;
    rtems_interrupt_disable(level);
    *(to->first == NULL ? &to->first : &to->last->next) = item;
    to->last = item;
    rtems_interrupt_enable(level);
    must(rtems_event_send(to->reader, WORK));
}

static message *pop(queue *from)
{
    rtems_interrupt_level level;

    rtems_interrupt_disable(level);
    message *const item = from->first;
    if (item != NULL) {
        from->first = item->next;
    }
    rtems_interrupt_enable(level);
    return item;
}

static void wait_for_work(void)
{
    rtems_event_set received;

    must(rtems_event_receive(WORK, RTEMS_WAIT, RTEMS_NO_TIMEOUT, &received));
}

static rtems_task observe(rtems_task_argument index)
{
    instrument *const self = &instruments[index];

    for (uint32_t sample = 1; observing; sample++) {
        const uint32_t spread = self->most_bytes - self->least_bytes;
        const uint32_t length = self->least_bytes + (sample * 2654435761U >> 8) % spread;
        void *segment;
        const rtems_status_code status = rtems_region_get_segment(
            packet_region, sizeof(message) + length, RTEMS_WAIT, PATIENCE, &segment);

        if (status == RTEMS_TIMEOUT) {
            printk("%4u  %s timed out and drops %u bytes\n",
                   (unsigned)rtems_clock_get_ticks_since_boot(), self->name, (unsigned)length);
            self->dropped++;
        } else {
            must(status);
            message *const packet = segment;

            packet->length = length;
            memset(packet->data, self->name[0], length);
            self->written += length;
            push(&self->packets, packet);
        }
        must(rtems_task_wake_after(self->period));
    }
    rtems_task_exit();
}

static message *get_frame(void)
{
    void *buffer;
    rtems_status_code status;

    /* A partition never blocks, so waiting is up to its user. */
    while ((status = rtems_partition_get_buffer(frame_partition, &buffer)) == RTEMS_UNSATISFIED) {
        must(rtems_task_wake_after(1));
    }
    must(status);
    return buffer;
}

/* The most urgent first. So packets leave in another order than they came, and leave holes. */
static message *next_packet(void)
{
    for (;;) {
        for (size_t index = 0; index < RTEMS_ARRAY_SIZE(instruments); index++) {
            message *const packet = pop(&instruments[index].packets);

            if (packet != NULL) {
                return packet;
            }
        }
        wait_for_work();
    }
}

static rtems_task make_frames(rtems_task_argument unused)
{
    (void)unused;
    for (;;) {
        message *const packet = next_packet();

        for (uint32_t done = 0; done < packet->length; done += FRAME_DATA) {
            const uint32_t rest = packet->length - done;
            message *const frame = get_frame();

            frame->length = rest < FRAME_DATA ? rest : FRAME_DATA;
            memcpy(frame->data, &packet->data[done], frame->length);
            push(&frames, frame);
        }
        /* This serves the instruments that wait, as far as their packets now fit. */
        must(rtems_region_return_segment(packet_region, packet));
    }
}

/* Two frames a tick, while there is someone to hear them. */
static rtems_task downlink(rtems_task_argument unused)
{
    (void)unused;
    for (uint32_t sent = 1;; sent++) {
        message *frame;

        while ((frame = pop(&frames)) == NULL) {
            wait_for_work();
        }
        while (!in_contact) {
            must(rtems_task_wake_after(1));
        }
        assert(frame->data[0] == frame->data[frame->length - 1]);
        bytes_sent += frame->length;
        must(rtems_partition_return_buffer(frame_partition, frame));
        must(rtems_task_wake_after(sent % 2));
    }
}

/* A character a page. A packet shows its instrument's initial, in capitals where it starts. */
static void draw_map(char *map)
{
    cadastre_block block = {.start = NULL};

    while (cadastre_region_next_block(packet_region, block.start, &block) == RTEMS_SUCCESSFUL) {
        const message *const packet = block.start;
        char *const place = &map[((char *)block.start - (char *)packet_memory) / PAGE_SIZE];

        memset(place, block.used ? packet->data[0] : '.', block.size / PAGE_SIZE);
        if (block.used) {
            *place = (char)(*place - 'a' + 'A');
        }
    }
}

static void watch(const char *news, unsigned maps, rtems_interval interval)
{
    printk("      -- %s\n", news);
    for (unsigned count = 0; count < maps; count++) {
        char map[sizeof(packet_memory) / PAGE_SIZE + 1] = "";

        must(rtems_task_wake_after(interval));
        draw_map(map);
        printk("%4u  |%s|\n", (unsigned)rtems_clock_get_ticks_since_boot(), map);
    }
}

static rtems_id start(rtems_task_priority priority, rtems_task_entry entry, size_t argument)
{
    rtems_id id;

    must(rtems_task_create(rtems_build_name('T', 'L', 'M', ' '), priority, RTEMS_MINIMUM_STACK_SIZE,
                           RTEMS_DEFAULT_MODES, RTEMS_DEFAULT_ATTRIBUTES, &id));
    must(rtems_task_start(id, entry, argument));
    return id;
}

static void report(void)
{
    Heap_Information_block region;
    uint32_t written = 0;
    uint32_t dropped = 0;

    for (size_t index = 0; index < RTEMS_ARRAY_SIZE(instruments); index++) {
        written += instruments[index].written;
        dropped += instruments[index].dropped;
    }
    must(rtems_region_get_information(packet_region, &region));
    printk("\n%u packets, %u dropped; %u of %u bytes sent.\n", (unsigned)region.Stats.allocs,
           (unsigned)dropped, (unsigned)bytes_sent, (unsigned)written);
    printk("The region had up to %u holes, and ends as %u free block of %u bytes.\n",
           (unsigned)region.Stats.max_free_blocks, (unsigned)region.Free.number,
           (unsigned)region.Free.largest);
    assert(bytes_sent == written && dropped > 0);
}

static rtems_task Init(rtems_task_argument unused)
{
    (void)unused;
    must(rtems_region_create(rtems_build_name('P', 'K', 'T', 'S'), packet_memory,
                             sizeof(packet_memory), PAGE_SIZE, RTEMS_PRIORITY, &packet_region));
    must(rtems_partition_create(rtems_build_name('F', 'R', 'M', 'S'), frame_memory,
                                sizeof(frame_memory), sizeof(frame_memory[0]),
                                RTEMS_DEFAULT_ATTRIBUTES, &frame_partition));

    /* Init is not preemptible, so none of these runs until it sleeps. */
    const rtems_id framer = start(30, make_frames, 0);
    frames.reader = start(20, downlink, 0);
    for (size_t index = 0; index < RTEMS_ARRAY_SIZE(instruments); index++) {
        instruments[index].packets.reader = framer;
        start(instruments[index].priority, observe, index);
    }

    printk("Cadastre telemetry demo: a map of the packet region, %u bytes a character\n"
           "tick  H housekeeping, M magnetometer, C camera, . free\n",
           PAGE_SIZE);
    watch("in contact: packets leave as fast as they come", 1, 16);
    in_contact = false;
    watch("out of contact: the frames run out and the region fills", 7, 7);
    in_contact = true;
    watch("in contact again: urgent packets leave first", 5, 2);
    observing = false;
    watch("instruments off: the holes merge", 4, 2);
    must(rtems_task_wake_after(40));
    report();

    /* Both refuse if anything has leaked. */
    must(rtems_region_delete(packet_region));
    must(rtems_partition_delete(frame_partition));
    rtems_shutdown_executive(0);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_CONSOLE_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 6
#define CONFIGURE_MAXIMUM_REGIONS 1
#define CONFIGURE_MAXIMUM_PARTITIONS 1
#define CONFIGURE_INIT_TASK_PRIORITY 15 /* so that it draws no packet that is still being written */
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT
#include <rtems/confdefs.h>
