/* What the harness's unit tests share. */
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

/* Starts the function that adds a file's tests to `tests`, and has main call it. */
#define TEST_FILE(add_tests) \
    static void add_tests(TCase *tests); \
    __attribute__((constructor)) static void register_file(void) { \
        test_file_register(#add_tests, add_tests); \
    } \
    static void add_tests(TCase *tests)

void test_file_register(const char *name, void (*add_tests)(TCase *));

/* Gives its bytes one at a time, as a slow pipe may. They must outlive it. */
Reader *trickling_reader(Text bytes);

/* A trace in memory, which must outlive the stream. */
FrameStream *stream_of(const char *trace);

/* The rest of a stream in the trace format, for the caller to g_free. */
char *trace_text_of(FrameStream *stream);

void assert_contains(const char *text, const char *part);

#endif
