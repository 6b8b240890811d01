/* Tests of the RTAI calls between Linux processes. Each case runs in a process of its own. */
#ifndef PROCESSES_HARNESS_H
#define PROCESSES_HARNESS_H

#include <rtai_scb.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#define TEST(function, name)                                                                       \
    static void function(void);                                                                    \
    __attribute__((constructor)) static void add_##function(void)                                  \
    {                                                                                              \
        add_test(name, function);                                                                  \
    }                                                                                              \
    static void function(void)

/* A failure ends the process. */
#define EXPECT(condition) expect_equal(__FILE__, __LINE__, #condition, (condition) ? 1 : 0, 1)
#define EXPECT_EQUAL(actual, expected)                                                             \
    expect_equal(__FILE__, __LINE__, #actual, (long)(actual), (long)(expected))

void add_test(const char *name, void (*function)(void));
void expect_equal(const char *file, int line, const char *text, long actual, long expected);

/* Another run of this program, which shares nothing with the test and does as it is told. */
typedef struct {
    pid_t pid;
    int socket;
} peer;

typedef long job(long argument);

peer peer_start(void);
void peer_tell(peer other, job *work, long argument);
long peer_answer(peer other);
long peer_ask(peer other, job *work, long argument);
void peer_exit(peer other); /* it returns from main() */
void peer_kill(peer other);

/* A fork that dies with the test. */
pid_t child_start(void);
void child_expect_success(pid_t child);
void child_kill(pid_t child);

/* The file behind a name, and how many files the name space has. */
const char *path_of(unsigned long name);
bool exists(unsigned long name);
int file_count(void);

bool is_mapped(const void *address);

/* Standard error since capture_errors() must hold the text. */
void capture_errors(void);
void expect_error(const char *text);

/* A seed that changes from run to run, unless SEED is set; it is printed. */
uint64_t fresh_seed(void);
uint32_t random_below(uint64_t *state, uint32_t limit);

/* A pattern that depends on the key and on each byte's place. */
void fill(void *memory, size_t size, uint32_t key);
bool is_filled(const void *memory, size_t size, uint32_t key);
bool is_zero(const void *memory, size_t size);

#endif
