/* Between the harness and the drivers that are generated from spec/. */
#ifndef VALIDATION_DRIVER_H
#define VALIDATION_DRIVER_H

#include "harness/validation.h"

typedef void (*validation_function)(void);

typedef struct {
    const char *name;
    validation_value value;
} validation_status;

extern const validation_function validation_cases[];
extern const unsigned validation_case_count;
bool validation_is_selected(unsigned number);

void validation_begin_step(unsigned step);

/* A NULL name ends `known`. */
void validation_check_recorded(validation_value expected, const validation_status *known);
void validation_check_outcome(const char *name, validation_function check);

#endif
