/* The report that a person reads while the run goes on. */
#ifndef REPORT_TERMINAL_H
#define REPORT_TERMINAL_H

#include "run/results.h"

typedef struct {
    bool is_verbose;      /* every case gets a line, and every failure its details */
    bool holds_generated; /* those that may get a cause wait for terminal_show_generated */
    const char *advice;   /* lines for just above the totals, or NULL */
    size_t failures_shown;
    size_t mistakes; /* the failures for a set-up mistake, of which only the first is shown */
} Terminal;

/* What stands under a failure's heading: where, why, and what to run next. Free it with g_free. */
char *terminal_describe_failure(const Result *result, const char *rerun_command, bool coloured);

/* Appends an implementation's standard error, as a verdict holds it, in an indented block. */
void terminal_append_errors(GString *out, const char *errors);

/* Appends 'program "7\n=\n"', with its size and input if it has them. */
void terminal_append_program(GString *out, const Case *test_case);

/* Shows one result on the console. The context is a Terminal. */
void terminal_show(void *context, const Result *result);

/* Shows the wrong frames, and then the failures of generated cases, one entry for each cause. */
void terminal_show_generated(Terminal *terminal, const Results *results);

/* Shows the scores and the totals. */
void terminal_summarize(const Terminal *terminal, const Results *results);

#endif
