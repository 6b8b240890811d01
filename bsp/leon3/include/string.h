/* The part of <string.h> that a LEON3 application has. */
#ifndef CADASTRE_STRING_H
#define CADASTRE_STRING_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* cppcheck-suppress misra-c2012-21.2 */
void *memcpy(void *destination, const void *source, size_t size);
/* cppcheck-suppress misra-c2012-21.2 */
void *memmove(void *destination, const void *source, size_t size);
/* cppcheck-suppress misra-c2012-21.2 */
void *memset(void *destination, int value, size_t size);
/* cppcheck-suppress misra-c2012-21.2 */
int memcmp(const void *left, const void *right, size_t size);
/* cppcheck-suppress misra-c2012-21.2 */
void *memchr(const void *memory, int value, size_t size);
/* cppcheck-suppress misra-c2012-21.2 */
size_t strlen(const char *text);
/* cppcheck-suppress misra-c2012-21.2 */
int strcmp(const char *left, const char *right);

#ifdef __cplusplus
}
#endif

#endif
