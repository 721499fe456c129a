/*
 * A libFuzzer target for every parser written here. FUZZ_PARSER names one. Besides not crashing,
 * each must give a result or an error, and only printable rows and warnings.
 */
#include "adapters/adapter.h"
#include "adapters/builtin.h"
#include "base/text.h"
#include "run/expectations.h"
#include "suite/load.h"
#include "trace/parse.h"

#include <stdlib.h>
#include <string.h>

enum { FRAMES = 6, MAX_FUZZED_CELLS = 1 << 16 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require_printable(const char *text, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (((unsigned char)text[i] < ' ' && text[i] != '\n') || text[i] == '\x7f')
            abort();
}

static void drain(FrameStream *stream) {
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame))
        require_printable(frame->rows->str, frame->rows->len);
    stream_free(stream);
}

static void parse_cases(Text text) {
    g_autoptr(Suite) suite = suite_new(NULL);
    g_autoptr(GError) error = NULL;
    if (suite_parse(suite, "fuzzed.yaml", text, &error) == (error != NULL))
        abort();
}

static void parse_expectations(Text text) {
    g_autoptr(GError) error = NULL;
    g_autoptr(Expectations) expectations = expectations_parse("fuzzed", text, &error);
    if ((expectations != NULL) == (error != NULL))
        abort();
}

static void parse_trace(Text text) {
    g_autoptr(Reader) reader = reader_from_memory(text);
    drain(trace_read("fuzzed", reader));
}

static void read_screen(const Adapter *adapter, Text text) {
    g_autoptr(Case) test_case = case_new("fuzzed", text_of("P*P=P\n"));
    test_case->language = adapter->language;
    test_case->frames = FRAMES;
    if (test_case->language == RUBE_LANGUAGE_RUBE2)
        test_case->width = test_case->height = FRAMES;
    g_autoptr(Reader) reader = reader_from_memory(text);
    drain(adapter->read(test_case, reader));
}

static void check_trace(void *context, const char *text, size_t size) {
    (void)context;
    require_printable(text, size);
}

/* The first byte picks the dialect and the lanes, and the next eight switch quirks. */
static void load_and_run(rube_language language, Text text) {
    rube_quirk_set switched;
    if (text.size <= sizeof switched)
        return;
    uint8_t choice = (uint8_t)text.data[0];
    memcpy(&switched, text.data + 1, sizeof switched);
    text = text_after(text, 1 + sizeof switched);
    rube_options options = rube_options_for(language, choice % RUBE_DIALECT_COUNT);
    options.max_lanes = choice / 4;
    if (choice % 4 == 3)
        options.quirks ^= switched & rube_dialect_quirks(language, RUBE_DIALECT_LEGACY);
    g_autoptr(rube_machine) machine = NULL;
    rube_error error;
    if (rube_load(&options, text.data, text.size, &machine, &error) != RUBE_OK) {
        require_printable(error.message, strlen(error.message));
        return;
    }
    const rube_error *warning;
    for (size_t i = 0; (warning = rube_warning(machine, i)); i++)
        require_printable(warning->message, strlen(warning->message));
    rube_give_input(machine, text.data, text.size);
    rube_end_input(machine);
    if ((uint64_t)rube_width(machine) * rube_height(machine) <= MAX_FUZZED_CELLS)
        rube_run(machine, rube_language_describe(language)->is_grid ? FRAMES : 100 * FRAMES);
    rube_write_frame(machine, check_trace, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *parser = g_getenv("FUZZ_PARSER");
    Text text = {(const char *)data, size};
    rube_language language;
    const Adapter *adapter;
    if (g_strcmp0(parser, "cases") == 0)
        parse_cases(text);
    else if (g_strcmp0(parser, "expected-failures") == 0)
        parse_expectations(text);
    else if (g_strcmp0(parser, "trace") == 0)
        parse_trace(text);
    else if (parser && rube_language_find(parser, &language))
        load_and_run(language, text);
    else if (parser && (adapter = adapter_find(parser, NULL)))
        read_screen(adapter, text);
    else
        g_error("FUZZ_PARSER names no parser");
    return 0;
}
