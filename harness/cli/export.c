/* rubecheck export. It writes a frame at a time, so a golden of any length fits in memory. */
#include "base/console.h"
#include "base/error.h"
#include "base/json.h"
#include "base/limits.h"
#include "cli/workload.h"
#include "run/expected.h"
#include "suite/golden.h"

static char *name_recorder(const Case *test_case, const Reference *reference) {
    g_autofree char *path = golden_path(reference->golden, test_case->id, GOLDEN_SUFFIX);
    if (!test_case->has_no_golden)
        return golden_recorder(path);
    g_autofree char *words = reference_describe(reference, 1U << test_case->dialect);
    return reference->implementation || case_is_switched(test_case)
               ? g_steal_pointer(&words)
               : g_strdup(GOLDEN_BUILT_IN_RECORDER);
}

static json_t *describe_case(const Case *test_case, const Reference *reference) {
    g_autofree char *recorder = name_recorder(test_case, reference);
    json_t *size = test_case->width == 0
                       ? NULL
                       : json_pack("{sI sI}", "width", (json_int_t)test_case->width, "height",
                                   (json_int_t)test_case->height);
    return json_pack(
        "{so so* so ss ss so* sI so so so*}", "id", json_of_text(test_case->id), "about",
        json_of_text(test_case->about), "tags", json_of_strings(test_case->tags), "language",
        rube_language_describe(test_case->language)->name, "dialect",
        rube_dialect_name(test_case->dialect), "size", size, "frames",
        (json_int_t)test_case->frames, "program", json_of_bytes(text_of_bytes(test_case->program)),
        "input", json_of_bytes(text_of_bytes(test_case->input)), "recorder",
        json_of_text(recorder));
}

static json_t *describe_frame(const Frame *frame) {
    json_t *rows = json_array();
    for (Text rest = text_of_string(frame->rows), row; text_next_line(&rest, &row);)
        json_array_append_new(rows, json_stringn(row.data, row.size));
    return json_pack("{sI so so sb}", "frame", (json_int_t)frame->number, "rows", rows, "out",
                     json_of_bytes(text_of_string(frame->output)), "halt", frame->halted);
}

/* A reader that has gone away, as `head` does, is no error: main sees to the status. */
static bool flush(GString *out) {
    console_write_data(text_of_string(out));
    g_string_truncate(out, 0);
    return console_is_open();
}

static bool export_case(GString *out, const Case *test_case, const Reference *reference,
                        FrameStream *golden, GError **error) {
    g_string_append_c(out, '{');
    json_append(out, describe_case(test_case, reference), JSON_EMBED);
    g_string_append(out, ", \"golden\": [");
    g_autoptr(Frame) frame = frame_new();
    g_autoptr(GString) transcript = g_string_new(NULL);
    while (stream_next(golden, frame)) {
        g_string_append(out, frame->number > 0 ? ",\n  " : "\n  ");
        json_append(out, describe_frame(frame), 0);
        text_append(transcript, text_of_string(frame->output));
        if (out->len > MEBIBYTE && !flush(out))
            return false;
    }
    g_string_append(out, "\n ], \"output\": ");
    json_append(out, json_of_bytes(text_of_string(transcript)), 0);
    g_string_append_c(out, '}');
    return golden->ending == ENDING_CLEAN || error_set(error, "%s", golden->problem);
}

static ExitStatus export(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    if (!workload_load(&workload, options, error) ||
        !workload_require_goldens(&workload, options, error))
        return EXIT_TROUBLE;
    g_autoptr(GString) out = g_string_new("{\"format\": 1, \"cases\": [");
    Source reference = reference_source(&options->reference);
    guint count = 0;
    for (guint i = 0; i < workload.cases->len; i++) {
        const Case *test_case = workload.cases->pdata[i];
        g_autoptr(FrameStream) golden = expected_open(&reference, test_case);
        if (golden->ending == ENDING_SKIPPED || golden->unseen)
            continue;
        g_string_append(out, count++ > 0 ? ",\n " : "\n ");
        if (!export_case(out, test_case, &options->reference, golden, error))
            return EXIT_TROUBLE;
    }
    guint left_out = workload.cases->len - count;
    if (count == 0) {
        error_set(error, "nothing to export: the reference gives whole frames for no case");
        return EXIT_TROUBLE;
    }
    if (left_out + workload.too_large > 0)
        console_warn("warning: %u case%s left out for lack of whole frames from the reference, and "
                     "%zu for --max-size",
                     left_out, text_plural(left_out), workload.too_large);
    g_string_append(out, "\n]}\n");
    return flush(out) ? EXIT_AGREED : EXIT_TROUBLE;
}

const Command COMMAND_EXPORT = {
    .name = "export",
    .operands = "[ID-OR-GLOB...]",
    .summary = "print the cases and their goldens as JSON, for another test runner",
    .details = "In 'program', 'input', 'output' and 'out', each character from U+0000 to U+00FF\n"
               "is one byte.\n",
    .example = "rubecheck export --language rube --dialect legacy > suite.json",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_FOR_OTHERS,
    .run = export,
};
