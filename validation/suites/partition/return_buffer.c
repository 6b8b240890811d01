#include <string.h>

#include "fixtures/partition.h"
#include "fixtures/random.h"

static uint8_t *buffer;

GIVEN(Buffer, First)
{
    buffer = buffer_number(0);
}

GIVEN(Buffer, Last)
{
    buffer = buffer_number(BUFFERS - 1);
}

GIVEN(Buffer, Null)
{
    buffer = NULL;
}

GIVEN(Buffer, Below)
{
    buffer = buffer_number(-1);
}

GIVEN(Buffer, Tail)
{
    buffer = buffer_number(BUFFERS);
}

GIVEN(Buffer, Interior)
{
    buffer = &buffer_number(0)[sizeof(void *)];
}

GIVEN(Buffer, Returned)
{
    buffer = buffer_number(0);
    REQUIRE_OK(rtems_partition_return_buffer(partition, buffer));
    remember();
}

THEN(Partition, Appended)
{
    const bool is_first = buffer == buffer_number(0);

    if (remembered()[0] == '\0') {
        CHECK_TEXT(free_buffers(), is_first ? "0" : "3");
    } else {
        CHECK_TEXT(free_buffers(), is_first ? "210" : "213");
    }
}

TABLE("rtems/partition/return-buffer");

static void return_by_rtems(void)
{
    STATUS(rtems_partition_return_buffer(id, buffer));
}

WHEN()
{
    call_in_context(return_by_rtems);
}

TABLE("rteid/partition/retbuf");

static void return_by_rteid(void)
{
    STATUS(pt_retbuf(id, buffer));
}

WHEN()
{
    call_in_context(return_by_rteid);
}

CASE("rtems/partition/wrong-return")
{
    const uintptr_t first = (uintptr_t)buffer_number(0);

    create_with_free("21");
    for (uintptr_t address = first - BUFFER_SIZE; address < (first + (6U * BUFFER_SIZE));
         ++address) {
        if ((address != first) && (address != (uintptr_t)buffer_number(3))) {
            CHECK_STATUS(rtems_partition_return_buffer(partition, (void *)address),
                         RTEMS_INVALID_ADDRESS);
        }
    }
    /* On a 64-bit machine, the last of these has buffer 0's number in its low 32 bits. */
    for (unsigned shift = 3U; shift <= ((sizeof(uintptr_t) == 4U) ? 26U : 32U); ++shift) {
        CHECK_STATUS(rtems_partition_return_buffer(
                         partition, (void *)(first + ((uintptr_t)BUFFER_SIZE << shift))),
                     RTEMS_INVALID_ADDRESS);
    }
    CHECK_TEXT(free_buffers(), "21");
    clear();
}

/* Gets and returns at random, beside a queue of the free buffers. */
static void run_sequence(uint32_t seed, void (*between_steps)(uint32_t *seed))
{
    int queue[BUFFERS] = {0, 1, 2, 3};
    bool is_held[BUFFERS] = {false};
    unsigned head = 0U;
    unsigned tail = BUFFERS;

    create_partition();
    for (unsigned step = 0U; step < 2000U; ++step) {
        const int number = (int)random_below(&seed, BUFFERS + 2U);
        void *taken = NULL;

        between_steps(&seed);
        if (number < BUFFERS) {
            CHECK_STATUS(rtems_partition_return_buffer(partition, buffer_number(number)),
                         is_held[number] ? RTEMS_SUCCESSFUL : RTEMS_INVALID_ADDRESS);
            if (is_held[number]) {
                is_held[number] = false;
                queue[tail++ % BUFFERS] = number;
            }
        } else if (head == tail) {
            CHECK_STATUS(rtems_partition_get_buffer(partition, &taken), RTEMS_UNSATISFIED);
        } else {
            CHECK_OK(rtems_partition_get_buffer(partition, &taken));
            REQUIRE(CHECK_POINTER(taken, buffer_number(queue[head % BUFFERS])));
            is_held[queue[head++ % BUFFERS]] = true;
        }
    }
    clear();
}

static void do_nothing(uint32_t *seed)
{
    (void)seed;
}

CASE("rtems/partition/reuse-order")
{
    run_sequence(1U, do_nothing);
}

#define WORDS (((BUFFERS + 1U) * BUFFER_SIZE) / sizeof(void *))

static void *written[WORDS];

/* Addresses of buffers are what would best mislead a list that was kept inside them. */
static void check_and_scribble(uint32_t *seed)
{
    CHECK(memcmp(buffer_number(0), written, sizeof(written)) == 0);
    for (size_t index = 0U; index < WORDS; ++index) {
        const int number = (int)random_below(seed, BUFFERS + 2U);

        written[index] = (number > BUFFERS) ? NULL : buffer_number(number);
    }
    memcpy(buffer_number(0), written, sizeof(written));
}

CASE("rtems/partition/contents-ignored")
{
    memset(written, 0xa5, sizeof(written));
    memcpy(buffer_number(0), written, sizeof(written));
    run_sequence(2U, check_and_scribble);
    CHECK(memcmp(buffer_number(0), written, sizeof(written)) == 0);
}

static volatile bool has_peer_run;

static rtems_task run_peer(rtems_task_argument unused)
{
    (void)unused;
    has_peer_run = true;
    rtems_task_exit();
}

CASE("rtems/partition/keeps-processor")
{
    void *taken = NULL;

    create_with_free("21");
    (void)start_task(OWN_PRIORITY, run_peer, 0U);
    CHECK_OK(rtems_partition_ident(NAME, RTEMS_SEARCH_ALL_NODES, &id));
    CHECK_EQUAL(pt_ident(NAME, 0U, &id), 0);
    CHECK_OK(rtems_partition_get_buffer(id, &taken));
    CHECK_EQUAL(pt_getbuf(id, &taken), 0);
    CHECK_STATUS(rtems_partition_get_buffer(id, &taken), RTEMS_UNSATISFIED);
    CHECK_EQUAL(pt_getbuf(id, &taken), ERR_NOBUF);
    CHECK_OK(rtems_partition_return_buffer(id, buffer_number(0)));
    CHECK_EQUAL(pt_retbuf(id, buffer_number(1)), 0);
    CHECK(!has_peer_run);

    CHECK_OK(rtems_task_wake_after(RTEMS_YIELD_PROCESSOR));
    CHECK(has_peer_run);
    clear();
}
