/* rubecheck inspect */
#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "base/json.h"
#include "base/output.h"
#include "cli/command.h"
#include "cli/program.h"
#include "inspect/inspection.h"
#include "run/verdict.h"

enum { DEFAULT_FRAMES = 1000000 };
static const uint64_t DEFAULT_CELL_STEPS = 2000000000; /* so a large playfield gets fewer frames */

static ProgramOptions program_options;
static char *json_path;

static void append_frames(GString *out, const char *before, uint64_t count, const char *after) {
    text_append_count(g_string_append(out, before), count);
    g_string_append(out, after);
}

static void append_printed(GString *out, const char *when, const Printed *printed) {
    g_string_append_printf(out, "%s it prints %s", when, printed->size == 0 ? "nothing" : "");
    if (printed->size > 0)
        text_append_quoted(out, printed_start(printed));
    if (printed->size > PRINTED_BYTES_KEPT)
        append_frames(out, "..., ", printed->size, " bytes in all");
    g_string_append(out, ".\n");
}

static void append_cycle(GString *out, const Cycle *cycle) {
    bool is_still = cycle->period == 1 && cycle->round.size == 0;
    if (cycle->status != RUBE_OK) {
        append_frames(out, "It cannot go past frame ", cycle->frames, ": ");
        g_string_append_printf(out, "%s.\n", rube_status_message(cycle->status));
    } else if (cycle->period == 0) {
        append_frames(out, "It does not repeat within ", cycle->frames, " frames.\n");
    } else if (is_still) {
        append_frames(out, cycle->halts ? "It halts at frame " : "It is still from frame ",
                      cycle->start, ".\n");
    } else {
        append_frames(out, "It repeats from frame ", cycle->start, ", with a period of ");
        append_frames(out, "", cycle->period, ".\n");
    }
    if (cycle->period == 0 || cycle->start > 0)
        append_printed(out, "Up to then", &cycle->before);
    if (cycle->period > 0 && !is_still)
        append_printed(out, "In each round", &cycle->round);
}

static GPtrArray *name_quirks(const Case *test_case, rube_quirk_set quirks) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (size_t quirk = 0; quirk < language->quirk_count; quirk++)
        if (quirks >> quirk & 1)
            g_ptr_array_add(names, g_strdup(language->quirks[quirk].name));
    return names;
}

static void append_quirks(GString *out, const char *effect, const GPtrArray *names) {
    g_string_append_printf(out, "  Quirks that change %s: %s", effect, names->len ? "" : "none");
    for (guint i = 0; i < names->len; i++)
        text_append_item(out, i, names->len, ", ", names->pdata[i]);
    g_string_append(out, ".\n");
}

static void append_original(GString *out, const Case *test_case, const Inspection *inspection) {
    g_string_append_printf(out, "  The original, %s, %s it the same",
                           rube_language_describe(test_case->language)->original,
                           inspection->is_as_original ? "runs" : "does not run");
    if (inspection->dialect != test_case->dialect)
        g_string_append_printf(out, " as %s does", rube_dialect_name(inspection->dialect));
    if (inspection->why)
        g_string_append_printf(out, "%s %s", inspection->is_as_original ? ", though" : ":",
                               inspection->why);
    g_string_append(out, ".\n");
}

/* Only the built-in interpreter has a state to look into, so another is compared with it. */
static bool append_reference(GString *out, const Reference *reference, Case test_case,
                             uint64_t frames, GError **error) {
    if (!reference_fits(reference, &test_case))
        g_string_append(out, "  It does not fit --max-size.\n");
    if (!reference->implementation)
        return true;
    test_case.frames = frames;
    g_auto(Verdict) verdict = {0};
    if (!verdict_check(&(Check){.actual = reference_source(reference)}, &test_case, &verdict,
                       error))
        return false;
    g_string_append_printf(out, "  --reference %s%s.\n",
                           verdict.message ? "is not seen to run it the same: "
                                           : "runs it the same",
                           verdict.message ? verdict.message : "");
    return true;
}

static json_t *describe_printed(const Printed *printed) {
    return json_pack("{sI so}", "bytes", (json_int_t)printed->size, "start",
                     json_of_bytes(printed_start(printed)));
}

static bool write_json(const Inspection *inspection, const GPtrArray *change_output,
                       const GPtrArray *change_frames, GError **error) {
    const Cycle *cycle = &inspection->cycle;
    json_t *found = cycle->period == 0 ? json_null()
                                       : json_pack("{sI sI}", "start", (json_int_t)cycle->start,
                                                   "period", (json_int_t)cycle->period);
    g_autoptr(GString) out = g_string_new(NULL);
    json_append(out,
                json_pack("{si sI so s{so so} sI s{so so} s{sb ss*}}", "format", 1, "frames",
                          (json_int_t)cycle->frames, "cycle", found, "output", "before",
                          describe_printed(&cycle->before), "round",
                          describe_printed(&cycle->round), "compared",
                          (json_int_t)inspection->compared, "quirks", "output",
                          json_of_strings(change_output), "frames", json_of_strings(change_frames),
                          "original", "same", inspection->is_as_original, "why", inspection->why),
                JSON_INDENT(2));
    return output_write(json_path, text_of_string(g_string_append_c(out, '\n')), error);
}

static uint64_t default_frames(const Case *test_case) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    uint64_t cells = machine ? (uint64_t)rube_width(machine) * rube_height(machine) : 0;
    return MIN(DEFAULT_FRAMES, DEFAULT_CELL_STEPS / MAX(cells, 1));
}

static bool check_usage(const Options *options, GError **error) {
    if (options->operand_count != 1)
        return error_set(error, "inspect needs one program, or the id of one case");
    if (json_path && output_is_same_file(json_path, options->operands[0]) &&
        !g_str_equal(json_path, "-"))
        return error_set(error, "--json would write over the program, %s", json_path);
    return !json_path || options_check_report("--json", json_path, error);
}

static ExitStatus inspect(const Options *options, GError **error) {
    g_auto(Program) program = {0};
    if (!check_usage(options, error) ||
        !program_load(&program, options->operands[0], options, &program_options, error))
        return EXIT_TROUBLE;
    Case *test_case = program.test_case;
    if (!program_options.frames)
        test_case->frames = default_frames(test_case);
    g_auto(Inspection) inspection = {0};
    if (!inspection_make(test_case, &inspection, error))
        return EXIT_TROUBLE;
    g_autoptr(GPtrArray) change_output = name_quirks(test_case, inspection.change_output);
    g_autoptr(GPtrArray) change_frames = name_quirks(test_case, inspection.change_frames);

    g_autoptr(GString) out = g_string_new(NULL);
    text_append_safe(out, text_of(test_case->id));
    g_string_append_printf(out, ", as %s %s", rube_dialect_name(test_case->dialect),
                           rube_language_describe(test_case->language)->title);
    switches_append(out, &test_case->switches, test_case->language, test_case->dialect);
    append_cycle(g_string_append_c(out, '\n'), &inspection.cycle);
    append_frames(out, "Over its first ", inspection.compared, " frames:\n");
    append_quirks(out, "its output", change_output);
    append_quirks(out, "only its frames", change_frames);
    append_original(out, test_case, &inspection);
    if (!append_reference(out, &options->reference, *test_case, inspection.compared, error))
        return EXIT_TROUBLE;
    console_write(out->str);
    return !json_path || write_json(&inspection, change_output, change_frames, error)
               ? EXIT_AGREED
               : EXIT_TROUBLE;
}

const Command COMMAND_INSPECT = {
    .name = "inspect",
    .operands = "PROGRAM-OR-ID",
    .summary = "say when a program repeats, what it prints, and which quirks it rests on",
    .details = "It also says whether the original runs it the same. A file is run in the legacy\n"
               "dialect unless --dialect says otherwise.\n",
    .example = "rubecheck inspect counter.rub --dialect modern",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE,
    .unlisted = "golden tag exclude exclude-tag failed shard",
    .options =
        (const GOptionEntry[]){
            PROGRAM_OPTION(program_options, frames,
                           "how far to look (default: a million, fewer if it is large)", "N"),
            PROGRAM_SIZE_OPTION(program_options),
            PROGRAM_INPUT_OPTION(program_options),
            {"json", 0, 0, G_OPTION_ARG_FILENAME, &json_path,
             "write the same as JSON (- is standard output)", "FILE"},
            {0},
        },
    .run = inspect,
};
