/*
 * Two Linux processes pass messages through a group heap, and announce them in a circular buffer.
 * The program starts a second copy of itself; they share nothing but the two names.
 *
 *     ./waf run --bsp=posix --app=doc/examples/rtai_processes.c
 */
#include <rtai_scb.h>
#include <rtai_shm.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#define MESSAGES 3
#define MESSAGE_SIZE 64

extern char **environ;

static int produce(char *heap, void *queue)
{
    for (int number = 1; number <= MESSAGES; number++) {
        char *const message = rt_halloc(MESSAGE_SIZE);

        if (message == NULL) {
            return 1;
        }
        snprintf(message, MESSAGE_SIZE, "frame %d", number);

        /* Each process maps the heap at its own address, so send the offset. */
        const long offset = message - heap;

        while (rt_scb_put(queue, &offset, sizeof(offset)) != 0) {
            usleep(1000);
        }
    }
    return 0;
}

static int consume(char *heap, void *queue, pid_t producer)
{
    int received = 0;
    int status = 0;
    bool producer_runs;
    long offset;

    /* The buffer never blocks, so the reader polls. It drains once more after the writer ends. */
    do {
        usleep(1000);
        producer_runs = waitpid(producer, &status, WNOHANG) == 0;
        while (rt_scb_get(queue, &offset, sizeof(offset)) == 0) {
            printf("received %s\n", &heap[offset]);
            rt_hfree(&heap[offset]);
            received++;
        }
    } while (producer_runs);
    return status != 0 || received != MESSAGES;
}

int main(int argc, char **argv)
{
    /* Whoever comes first creates them. They go when the last holder has exited. */
    char *const heap = rt_heap_open(nam2num("FRAMES"), 64 * 1024, USE_VMALLOC);
    void *const queue = rt_scb_init(nam2num("QUEUE"), 16 * sizeof(long), USE_VMALLOC);
    char *const arguments[] = {argv[0], "producer", NULL};
    pid_t producer;

    if (heap == NULL || queue == NULL) {
        return 1;
    }
    if (argc > 1) {
        return produce(heap, queue);
    }
    if (posix_spawn(&producer, "/proc/self/exe", NULL, NULL, arguments, environ) != 0) {
        return 1;
    }
    return consume(heap, queue, producer);
}
