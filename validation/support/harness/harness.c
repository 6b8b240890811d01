/* Reports over the console, in "@@" lines that spec/tools/transcript.py reads. */
#include <rtems.h>
#include <rtems/bspIo.h>

#include "harness/driver.h"

/* The host formats numbers, so that a report needs no 64-bit division on the target. */
#define NUMBER "#d%x:%x#"
#define ADDRESS "#x%x:%x#"
#define HALVES(value) (unsigned)((unsigned long long)(value) >> 32), (unsigned)(value)

static volatile unsigned checks;
static volatile bool failed;
static volatile bool is_recorded;
static volatile validation_value recorded;
static const char *volatile outcome;

/* The runner boots afresh for the remaining cases, so that one failure cannot cause others. */
static void end_case(void)
{
    printk("@@ end %u\n", checks);
    if (failed) {
        rtems_shutdown_executive(1);
    }
}

void validation_run(void)
{
    for (unsigned number = 0U; number < validation_case_count; ++number) {
        if (validation_is_selected(number)) {
            checks = 0U;
            printk("@@ begin %u\n", number);
            validation_cases[number]();
            end_case();
        }
    }
}

static void begin_failure(void)
{
    failed = true;
    printk("@@ fail ");
    if (outcome != NULL) {
        printk("%s: ", outcome);
    }
}

/* Counts a check. If it failed, begins the line that the caller must finish. */
static bool count(const char *file, int line, const char *text, bool holds)
{
    checks = checks + 1U;
    if (!holds) {
        begin_failure();
        printk("%s:%d: %s", file, line, text);
    }
    return holds;
}

void validation_fail(const char *file, int line, const char *text)
{
    (void)count(file, line, text, false);
    printk("\n");
}

bool validation_check(const char *file, int line, const char *text, bool holds)
{
    if (!count(file, line, text, holds)) {
        printk(": expected true, actual false\n");
    }
    return holds;
}

bool validation_compare(const char *file, int line, const char *text, validation_value actual,
                        validation_relation relation, validation_value expected)
{
    const bool holds = (actual == expected) ||
                       ((relation == VALIDATION_AT_MOST) && (actual < expected)) ||
                       ((relation == VALIDATION_AT_LEAST) && (actual > expected));

    if (count(file, line, text, holds)) {
        return true;
    }
    if (relation == VALIDATION_STATUS) {
        printk(": expected %s, actual %s\n", rtems_status_text((rtems_status_code)expected),
               rtems_status_text((rtems_status_code)actual));
    } else if (relation == VALIDATION_ADDRESS) {
        printk(": expected " ADDRESS ", actual " ADDRESS "\n", HALVES(expected), HALVES(actual));
    } else {
        const char *const bound = (relation == VALIDATION_AT_MOST) ? "at most " : "at least ";

        printk(": expected %s" NUMBER ", actual " NUMBER "\n",
               (relation == VALIDATION_EQUAL) ? "" : bound, HALVES(expected), HALVES(actual));
    }
    return false;
}

static bool same_text(const char *left, const char *right)
{
    size_t index = 0U;

    while ((left[index] != '\0') && (left[index] == right[index])) {
        ++index;
    }
    return left[index] == right[index];
}

bool validation_check_text(const char *file, int line, const char *text, const char *actual,
                           const char *expected)
{
    if (count(file, line, text, (actual != NULL) && same_text(actual, expected))) {
        return true;
    }
    printk(": expected \"%s\", actual \"%s\"\n", expected, (actual != NULL) ? actual : "(NULL)");
    return false;
}

void validation_require(bool held)
{
    if (!held) {
        end_case();
    }
}

void validation_expect(const char *what, const char *text)
{
    checks = checks + 1U;
    printk("@@ %s %s\n", what, text);
}

void validation_figure(const char *name, validation_value value, const char *unit)
{
    printk("@@ figure %s: " NUMBER " %s\n", name, HALVES(value), unit);
}

void validation_begin_step(unsigned step)
{
    is_recorded = false;
    printk("@@ step %u\n", step);
}

void validation_record(validation_value status)
{
    recorded = status;
    is_recorded = true;
}

static void print_status(validation_value status, const validation_status *known)
{
    for (size_t index = 0U; known[index].name != NULL; ++index) {
        if (known[index].value == status) {
            printk("%s", known[index].name);
            return;
        }
    }
    printk("the undocumented status " NUMBER, HALVES(status));
}

void validation_check_recorded(validation_value expected, const validation_status *known)
{
    checks = checks + 1U;
    if (is_recorded && (recorded == expected)) {
        return;
    }
    begin_failure();
    printk("Status: expected ");
    print_status(expected, known);
    printk(", actual ");
    if (is_recorded) {
        print_status(recorded, known);
    } else {
        printk("none, as nothing called STATUS()");
    }
    printk("\n");
}

void validation_check_outcome(const char *name, validation_function check)
{
    const unsigned before = checks;

    outcome = name;
    check();
    if (checks == before) {
        begin_failure();
        printk("its THEN checks nothing\n");
    }
    outcome = NULL;
}
