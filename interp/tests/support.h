/* What the interpreter tests share. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "rube.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* These fail the test if the program does not load. The input is ended at once. */
rube_machine *load_bytes(rube_options options, const void *source, size_t size);
rube_machine *load_text(rube_language language, rube_dialect dialect, const char *source);

/* The trace from this frame to `steps` steps on. The caller frees it. */
char *trace_of(rube_machine *machine, uint64_t steps);

/* Rows are joined by newlines, without blanks at their ends or empty rows at the end. */
void assert_rows(const rube_machine *machine, const char *expected);
void assert_output(rube_machine *machine, const char *expected);

#endif
