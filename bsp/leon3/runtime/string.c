/* Each is weak, so that an application may bring its own. */
#include <stdint.h>
#include <string.h>

#define REPLACEABLE __attribute__((__weak__))

typedef uint32_t __attribute__((__may_alias__)) word;

static size_t whole_words(uintptr_t addresses, size_t size)
{
    return ((addresses % sizeof(word)) == 0U) ? (size / sizeof(word)) : 0U;
}

static void copy_words(word *to, const word *from, size_t count)
{
    for (size_t index = 0U; index < count; index++) {
        to[index] = from[index];
    }
}

static void copy_upwards(void *destination, const void *source, size_t size)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const size_t words = whole_words((uintptr_t)destination | (uintptr_t)source, size);
    uint8_t *const to = destination;
    const uint8_t *const from = source;

    copy_words(destination, source, words);
    for (size_t index = words * sizeof(word); index < size; index++) {
        to[index] = from[index];
    }
}

static void set_words(word *to, word value, size_t count)
{
    for (size_t index = 0U; index < count; index++) {
        to[index] = value;
    }
}

REPLACEABLE void *memcpy(void *destination, const void *source, size_t size)
{
    copy_upwards(destination, source, size);
    return destination;
}

REPLACEABLE void *memmove(void *destination, const void *source, size_t size)
{
    uint8_t *const to = destination;
    const uint8_t *const from = source;

    /* cppcheck-suppress misra-c2012-11.6 */
    if (((uintptr_t)destination - (uintptr_t)source) >= size) {
        copy_upwards(destination, source, size);
    } else {
        for (size_t index = size; index != 0U; index--) {
            to[index - 1U] = from[index - 1U];
        }
    }
    return destination;
}

REPLACEABLE void *memset(void *destination, int value, size_t size)
{
    /* cppcheck-suppress misra-c2012-11.6 */
    const size_t words = whole_words((uintptr_t)destination, size);
    const uint8_t byte = (uint8_t)value;
    uint8_t *const to = destination;

    set_words(destination, byte * 0x01010101U, words);
    for (size_t index = words * sizeof(word); index < size; index++) {
        to[index] = byte;
    }
    return destination;
}

REPLACEABLE int memcmp(const void *left, const void *right, size_t size)
{
    const uint8_t *const a = left;
    const uint8_t *const b = right;

    for (size_t index = 0U; index < size; index++) {
        if (a[index] != b[index]) {
            return (a[index] < b[index]) ? -1 : 1;
        }
    }
    return 0;
}

REPLACEABLE void *memchr(const void *memory, int value, size_t size)
{
    const uint8_t *const bytes = memory;

    for (size_t index = 0U; index < size; index++) {
        if (bytes[index] == (uint8_t)value) {
            /* cppcheck-suppress misra-c2012-11.8 */
            return (void *)&bytes[index];
        }
    }
    return NULL;
}

REPLACEABLE size_t strlen(const char *text)
{
    size_t length = 0U;

    while (text[length] != '\0') {
        length++;
    }
    return length;
}

REPLACEABLE int strcmp(const char *left, const char *right)
{
    size_t index = 0U;

    while ((left[index] != '\0') && (left[index] == right[index])) {
        index++;
    }
    return memcmp(&left[index], &right[index], 1U);
}
