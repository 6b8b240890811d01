/* What a validation case is written with; doc/requirements.rst shows how.
 * The checks may be used from any task or interrupt handler. */
#ifndef VALIDATION_H
#define VALIDATION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Runs the suite's cases in the order of their files and lines. */
void validation_run(void);

/* The test of a requirement, a constraint or a performance limit. */
#define CASE(id) VALIDATION_PIECE(validation_CASE_, __LINE__)

/* The pieces that follow belong to this action table. Those before a file's first TABLE, and those
 * in headers that it includes, serve each of its tables that does not define its own. */
#define TABLE(id) _Static_assert(sizeof(id) > 1U, "TABLE needs an item id")
#define SETUP() VALIDATION_PIECE(validation_SETUP_, __LINE__)
#define GIVEN(name, state) VALIDATION_PIECE(validation_GIVEN_##name##_##state##_, __LINE__)
#define WHEN() VALIDATION_PIECE(validation_WHEN_, __LINE__)
#define THEN(name, state) VALIDATION_PIECE(validation_THEN_##name##_##state##_, __LINE__)
#define TEARDOWN() VALIDATION_PIECE(validation_TEARDOWN_, __LINE__)

/* Records the result that the driver compares with the table's Status. */
#define STATUS(call) validation_record((validation_value)(intptr_t)(call))

/* A failed CHECK fails the case, which goes on. Each gives true if it held. */
#define CHECK(condition) validation_check(VALIDATION_AT(#condition), (condition))
#define CHECK_EQUAL(actual, expected) VALIDATION_COMPARE(#actual, actual, EQUAL, expected)
#define CHECK_AT_MOST(actual, limit) VALIDATION_COMPARE(#actual, actual, AT_MOST, limit)
#define CHECK_AT_LEAST(actual, limit) VALIDATION_COMPARE(#actual, actual, AT_LEAST, limit)
#define CHECK_STATUS(actual, expected) VALIDATION_COMPARE(#actual, actual, STATUS, expected)
#define CHECK_OK(call) VALIDATION_COMPARE(#call, call, STATUS, 0)
#define CHECK_POINTER(actual, expected)                                                            \
    VALIDATION_COMPARE(#actual, (uintptr_t)(actual), ADDRESS, (uintptr_t)(expected))
#define CHECK_TEXT(actual, expected)                                                               \
    validation_check_text(VALIDATION_AT(#actual), (actual), (expected))
#define FAIL(message) validation_fail(VALIDATION_AT(message))

/* A failed REQUIRE also ends the case. */
#define REQUIRE(condition)                                                                         \
    validation_require(validation_check(VALIDATION_AT(#condition), (condition)))
#define REQUIRE_OK(call) validation_require(VALIDATION_COMPARE(#call, call, STATUS, 0))

/* The rest of the case must print this text, which is part of one line. */
#define EXPECT_OUTPUT(text) validation_expect("output", (text))

/* The rest of the case must end the program, with this text in its last words. Not for tables. */
#define EXPECT_FATAL(text) validation_expect("fatal", (text))

/* Puts a measured figure into the traceability report. */
#define FIGURE(name, value, unit) validation_figure((name), (validation_value)(value), (unit))

/* Only the macros above use the rest. */

#define VALIDATION_PIECE(prefix, line) VALIDATION_FUNCTION(prefix, line)
#define VALIDATION_FUNCTION(prefix, line) static __attribute__((unused)) void prefix##line(void)
#define VALIDATION_AT(text) __FILE__, __LINE__, text
#define VALIDATION_COMPARE(text, actual, relation, expected)                                       \
    validation_compare(VALIDATION_AT(text), (validation_value)(actual), VALIDATION_##relation,     \
                       (validation_value)(expected))

typedef long long validation_value;

typedef enum {
    VALIDATION_EQUAL,
    VALIDATION_AT_MOST,
    VALIDATION_AT_LEAST,
    VALIDATION_STATUS,
    VALIDATION_ADDRESS
} validation_relation;

bool validation_check(const char *file, int line, const char *text, bool holds);
bool validation_compare(const char *file, int line, const char *text, validation_value actual,
                        validation_relation relation, validation_value expected);
bool validation_check_text(const char *file, int line, const char *text, const char *actual,
                           const char *expected);
void validation_fail(const char *file, int line, const char *text);
void validation_require(bool held);
void validation_record(validation_value status);
void validation_expect(const char *what, const char *text);
void validation_figure(const char *name, validation_value value, const char *unit);

#endif
