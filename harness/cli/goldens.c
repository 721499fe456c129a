#include "cli/goldens.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "suite/golden.h"
#include "trace/parse.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_LISTED = 20 };

bool goldens_reference_is_typed(const Options *options) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    return typed->reference != project->reference || typed->quirks_on != project->quirks_on ||
           typed->quirks_off != project->quirks_off || typed->rules_off != project->rules_off ||
           typed->unbounded != project->unbounded;
}

GPtrArray *goldens_select(const Suite *suite, const Options *options, Reference from,
                          GError **error) {
    Selection selection = options->selection;
    /* Only a baseline holds a case in another dialect than its own, or regardless of its output. */
    from.implementation = NULL;
    if (from.takes_every_program && !from.is_baseline) {
        from.takes_every_program = false;
        selection.dialects = 1U << from.dialect;
    }
    g_autoptr(GPtrArray) cases = select_cases(suite, &selection, error), kept = g_ptr_array_new();
    for (guint i = 0; cases && i < cases->len; i++) {
        Case *test_case = cases->pdata[i];
        if (!reference_apply(&from, test_case, error))
            return NULL;
        if (!test_case->checks_only_output && reference_fits(&from, test_case))
            g_ptr_array_add(kept, test_case);
    }
    return cases ? g_steal_pointer(&kept) : NULL;
}

static bool has_hash(const Case *test_case, const char *hash) {
    g_autofree char *own = case_hash(test_case);
    return strcmp(own, hash) == 0;
}

/* Tries the hash on the case as it may have been. */
static char *find_changed_setting(const Case *test_case, const char *hash, uint64_t frames) {
    Case was = *test_case;
    was.frames = frames;
    if (has_hash(&was, hash))
        return g_strdup_printf("'frames' was %" PRIu64, frames);
    was = *test_case;
    for (was.language = 0; was.language < RUBE_LANGUAGE_COUNT; was.language++)
        for (was.dialect = 0; was.dialect < RUBE_DIALECT_COUNT; was.dialect++)
            if (has_hash(&was, hash))
                return g_strdup_printf("it was for %s, %s",
                                       rube_language_describe(was.language)->name,
                                       rube_dialect_name(was.dialect));
    was = *test_case;
    was.input = NULL;
    if (has_hash(&was, hash))
        return g_strdup("it had no 'input'");
    was = *test_case;
    was.width = was.height = 0;
    return has_hash(&was, hash) ? g_strdup("it had no 'size'") : NULL;
}

static char *describe_change(const char *path, const Case *test_case) {
    g_autoptr(FrameStream) golden = trace_open(path);
    g_autoptr(FrameStream) now = builtin_open(test_case);
    g_autoptr(Frame) old = frame_new(), new = frame_new();
    uint32_t row = 0, column = 0;
    if (stream_next(golden, old) && stream_next(now, new))
        compare_find_cell(old, new, &row, &column);
    while (stream_next(golden, old))
        continue;
    g_autofree char *hash = golden_hash(path);
    char *setting = hash ? find_changed_setting(test_case, hash, golden->count - 1) : NULL;
    if (setting)
        return setting;
    return row > 0 ? g_strdup_printf("its program differs from row %" PRIu32 ", column %" PRIu32,
                                     row, column)
           : test_case->input || test_case->width > 0 || test_case->language == RUBE_LANGUAGE_CUBE
               ? g_strdup("its program, 'input' or 'size' differs")
               : g_strdup(
                     "its program differs in blanks, line ends or other bytes that no frame shows");
}

static void add_unfit(GError **error, const Case *test_case, const char *folder) {
    g_autofree char *path = golden_path(folder, test_case->id, GOLDEN_SUFFIX);
    g_autofree char *change =
        golden_state(path, test_case) == GOLDEN_STALE ? describe_change(path, test_case) : NULL;
    if (change)
        error_add_line(error, "  stale golden: %s (its case, at %s:%" PRIu32 ", has changed: %s)",
                       path, test_case->path, test_case->line, change);
    else
        error_add_line(error, "  missing golden: %s", path);
}

/* A bare `record` would take its frames from the project's implementation, and so prove nothing. */
static void add_hint(GError **error, const Options *options, const GPtrArray *unfit) {
    g_autoptr(GString) command = g_string_new("rubecheck record --no-project");
    const char *const words[] = {
        "--cases",  options->typed.cases,
        "--golden", options->typed.golden,
        "--",       unfit->len == 1 ? ((const Case *)unfit->pdata[0])->id : NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i += 2)
        if (words[i + 1]) {
            g_string_append_printf(command, " %s ", words[i]);
            text_append_shell_word(command, words[i + 1]);
        }
    if (options->reference.is_baseline)
        error_add_line(error, "hint: record this baseline, with the same selection as here");
    else
        error_add_line(error, "hint: to record from the built-in interpreter: %s", command->str);
    error_add_line(error, "hint: 'rubecheck review' then accepts the goldens that have changed");
}

/* The adapter, which ends the name, does not make it another implementation. */
static bool names_same_command(const char *recorder, const char *subject) {
    const char *adapter = strrchr(subject, '(');
    return recorder && strncmp(recorder, subject, (size_t)(adapter - subject) + 1) == 0;
}

/* What the headers of the goldens that are fit say. */
typedef struct {
    unsigned count, own, switched;
    const char *switches; /* interned */
} Recorders;

static void note_recorder(Recorders *recorders, FrameStream *trace, const char *subject) {
    const char *switches = trace_header(trace, GOLDEN_SWITCHES);
    recorders->count++;
    recorders->own += subject && names_same_command(trace_header(trace, "recorder"), subject);
    if (switches && recorders->switched++ == 0)
        recorders->switches = g_intern_string(switches);
}

static void warn_of_recorders(const Recorders *recorders, const char *subject) {
    if (recorders->own > 0)
        console_warn("warning: %u of %u goldens came from the very implementation that is checked, "
                     "%s, so a pass shows only that it has not changed",
                     recorders->own, recorders->count, subject);
    if (recorders->switched > 0)
        console_warn("warning: %u of %u goldens are no dialect's own: they were recorded with %s",
                     recorders->switched, recorders->count, recorders->switches);
}

bool goldens_require(const GPtrArray *cases, const Options *options, GError **error) {
    g_autofree char *subject = options->implementation ? text_safe(options->subject) : NULL;
    g_autoptr(GPtrArray) unfit = g_ptr_array_new();
    Recorders recorders = {0};
    for (guint i = 0; i < cases->len; i++) {
        Case *test_case = cases->pdata[i];
        if (test_case->has_no_golden)
            continue;
        g_autofree char *path = golden_path(options->golden, test_case->id, GOLDEN_SUFFIX);
        g_autoptr(FrameStream) trace = trace_open(path);
        if (golden_state_of(trace, path, test_case) == GOLDEN_FRESH)
            note_recorder(&recorders, trace, subject);
        else
            g_ptr_array_add(unfit, test_case);
    }
    if (unfit->len == 0 || (options->reference.is_baseline && recorders.count > 0)) {
        if (options->typed.golden)
            warn_of_recorders(&recorders, subject);
        return true;
    }
    error_set(error, "%u case%s cannot be checked:", unfit->len, text_plural(unfit->len));
    for (guint i = 0; i < MIN(unfit->len, MAX_LISTED); i++)
        add_unfit(error, unfit->pdata[i], options->golden);
    if (unfit->len > MAX_LISTED)
        error_add_line(error, "  and %u more", unfit->len - MAX_LISTED);
    add_hint(error, options, unfit);
    return false;
}
