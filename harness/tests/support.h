/* What the harness's unit tests share. A file of tests is one line in the list below. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

/* Check's Suite is not ours. */
#define Suite CheckSuite
#include <check.h>
#undef Suite

#include "base/reader.h"
#include "trace/stream.h"

/* The bytes of a string literal, NULs included. */
#define BYTES(literal) ((Text){(literal), sizeof(literal) - 1})

#define EACH_TEST_FILE(X) \
    X(add_text_tests) \
    X(add_reader_tests) \
    X(add_pool_tests) \
    X(add_trace_tests) \
    X(add_case_file_tests) \
    X(add_select_tests) \
    X(add_compare_tests) \
    X(add_rube_c_tests) \
    X(add_expectations_tests)

#define DECLARE_TEST_FILE(add_tests) void add_tests(TCase *tests);
EACH_TEST_FILE(DECLARE_TEST_FILE)

/* Gives its bytes one at a time, as a slow pipe may. They must outlive it. */
Reader *trickling_reader(Text bytes);

/* A trace in memory, which must outlive the stream. */
FrameStream *stream_of(const char *trace);

/* The rest of a stream in the trace format, for the caller to g_free. */
char *trace_text_of(FrameStream *stream);

void assert_contains(const char *text, const char *part);

#endif
