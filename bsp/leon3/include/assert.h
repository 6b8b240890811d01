/* A failed assertion is a fatal error. As C requires, each inclusion looks at NDEBUG anew. */
#ifndef CADASTRE_ASSERT_H
#define CADASTRE_ASSERT_H

#ifdef __cplusplus
extern "C" {
#else
/* cppcheck-suppress misra-c2012-20.4 */
#define static_assert _Static_assert
#endif

__attribute__((__noreturn__)) void cadastre_assertion_failed(const char *condition,
                                                             const char *file, int line);

#ifdef __cplusplus
}
#endif

#endif

#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition)                                                                          \
    ((condition) ? (void)0 : cadastre_assertion_failed(#condition, __FILE__, __LINE__))
#endif
