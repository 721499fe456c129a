#include "cli/options.h"

#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/output.h"
#include "base/system.h"
#include "cli/bundled.h"
#include "cli/failed.h"
#include "cli/goldens.h"
#include "suite/golden.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_REPEAT = 1000000 };
static const double DEFAULT_TIMEOUT = 10, MAX_TIMEOUT = 1e6;

static GOptionEntry text_entry(const char *name, char **text, const char *value, const char *help) {
    return (GOptionEntry){name, 0, 0, G_OPTION_ARG_FILENAME, text, help, value};
}

static GOptionEntry list_entry(const char *name, char ***list, const char *value,
                               const char *help) {
    return (GOptionEntry){name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, list, help, value};
}

static GOptionEntry switch_entry(const char *name, char letter, gboolean *is_on, const char *help) {
    return (GOptionEntry){name, letter, 0, G_OPTION_ARG_NONE, is_on, help, NULL};
}

static void add(GArray *entries, unsigned is_taken, GOptionEntry entry) {
    if (is_taken)
        g_array_append_val(entries, entry);
}

static void add_implementation_entries(GArray *entries, unsigned groups, TypedOptions *typed) {
    g_autofree char *adapters = adapter_names();
    g_autofree char *adapter_help = g_strdup_printf("how to read it: %s", adapters);
    unsigned taken = groups & OPTIONS_IMPLEMENTATION;
    add(entries, taken,
        text_entry("impl", &typed->impl, "CMD", "the implementation (default: built in)"));
    add(entries, taken,
        text_entry("adapter", &typed->adapter, "NAME", g_intern_string(adapter_help)));
    add(entries, taken,
        text_entry("timeout", &typed->timeout, "SECONDS", "its time for a case (default: 10)"));
    add(entries, taken,
        text_entry("program-dir", &typed->program_dir, "DIR",
                   "put its program files here, for any user to read"));
}

static void add_reference_entries(GArray *entries, unsigned groups, TypedOptions *typed) {
    const GOptionEntry all[] = {
        list_entry("dialect", &typed->dialects, "D", "the reference: legacy, modern or manual"),
        list_entry("quirk", &typed->quirks_on, "NAME", "with this quirk on"),
        list_entry("no-quirk", &typed->quirks_off, "NAME", "with this quirk off"),
        list_entry("no-rule", &typed->rules_off, "NAME", "without this rule"),
        switch_entry("unbounded", 0, &typed->unbounded, "on a RUBE playfield with no edges"),
        text_entry("reference", &typed->reference, "CMD",
                   "another implementation as the reference"),
        text_entry("reference-adapter", &typed->reference_adapter, "NAME",
                   "how to read that one (default: as --adapter)"),
        text_entry("max-size", &typed->max_size, "WxH",
                   "leave out the programs that need a larger playfield"),
    };
    if (groups & OPTIONS_LANGUAGE)
        g_array_append_vals(entries, all, G_N_ELEMENTS(all));
}

static void add_selection_entries(GArray *entries, unsigned groups, TypedOptions *typed) {
    unsigned suite = groups & OPTIONS_SUITE, language = groups & OPTIONS_LANGUAGE;
    add(entries, suite,
        text_entry("cases", &typed->cases, "DIR", "the case files (default: bundled)"));
    add(entries, suite,
        text_entry("golden", &typed->golden, "DIR", "their goldens (default: bundled)"));
    add(entries, language, list_entry("language", &typed->languages, "L", case_language_names()));
    add(entries, suite,
        list_entry("tag", &typed->tags, "T", "only cases with this tag, or any of several"));
    add(entries, suite, list_entry("exclude", &typed->excluded, "GLOB", "leave out these cases"));
    add(entries, suite,
        list_entry("exclude-tag", &typed->excluded_tags, "T", "leave out the cases with this tag"));
    add(entries, suite,
        switch_entry("failed", 0, &typed->failed, "only the cases that failed last time"));
    add(entries, suite,
        text_entry("shard", &typed->shard, "I/N", "only part I of N of the selection"));
}

GArray *options_entries(unsigned groups, TypedOptions *typed) {
    GArray *entries = g_array_new(true, true, sizeof(GOptionEntry));
    add_implementation_entries(entries, groups, typed);
    add_reference_entries(entries, groups, typed);
    add_selection_entries(entries, groups, typed);
    add(entries, groups & OPTIONS_JOBS,
        text_entry("jobs", &typed->jobs, "N", "how many to run at once (default: all cores)"));
    add(entries, groups & OPTIONS_FAIL_FAST,
        switch_entry("fail-fast", 0, &typed->fail_fast, "stop at the first failure"));
    add(entries, groups & OPTIONS_LOOP,
        text_entry("repeat", &typed->repeat, "N",
                   "run each case N times, to find answers that vary"));
    add(entries, groups & OPTIONS_LOOP,
        list_entry("watch", &typed->watched, "PATH",
                   "run again whenever this is saved, failures first"));
    add(entries, groups & OPTIONS_EXPECT_FAIL,
        text_entry("expect-fail", &typed->expect_fail, "FILE", "the failures that are known"));
    add(entries, groups & (OPTIONS_SUITE | OPTIONS_IMPLEMENTATION),
        switch_entry("no-project", 0, &typed->no_project, "do not read " PROJECT_FILE));
    add(entries, groups & OPTIONS_REPORTS,
        switch_entry("verbose", 'v', &typed->verbose,
                     "list every case and the slowest, and show all in full"));
    add(entries, groups & OPTIONS_REPORTS,
        text_entry("name", &typed->name, "TEXT", "what the reports call the implementation"));
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++)
        add(entries, groups & OPTIONS_REPORTS,
            text_entry(REPORT_FORMATS[i].option, &typed->reports[i], "FILE",
                       REPORT_FORMATS[i].help));
    return entries;
}

const GOptionEntry *options_find_entry(const GArray *entries, Text name) {
    for (guint i = 0; i < entries->len; i++)
        if (text_is(name, g_array_index(entries, GOptionEntry, i).long_name))
            return &g_array_index(entries, GOptionEntry, i);
    return NULL;
}

bool options_number(const char *option, const char *text, uint64_t minimum, uint64_t maximum,
                    uint64_t *number, GError **error) {
    return !text || (text_to_number(text_of(text), maximum, number) && *number >= minimum) ||
           error_set(error, "%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                     option, minimum, maximum, text);
}

static bool resolve_shard(const char *text, Shard *shard, GError **error) {
    if (!text)
        return true;
    const char *slash = strchr(text, '/');
    uint64_t index, count;
    if (!slash || !text_to_number(text_of(slash + 1), G_MAXINT, &count) ||
        !text_to_number((Text){text, (size_t)(slash - text)}, count, &index) || index == 0)
        return error_set(error, "--shard needs I/N, with I from 1 to N, not '%s'", text);
    *shard = (Shard){.index = (unsigned)index, .count = (unsigned)count};
    return true;
}

static bool resolve_implementation(Options *options, GError **error) {
    const TypedOptions *typed = &options->typed;
    char *end = NULL;
    double timeout = typed->timeout ? g_ascii_strtod(typed->timeout, &end) : DEFAULT_TIMEOUT;
    if ((end && *end) || !(timeout > 0 && timeout <= MAX_TIMEOUT))
        return error_set(error, "--timeout needs a number of seconds above 0, not '%s'",
                         typed->timeout);
    const Adapter *adapter = adapter_find(typed->adapter ? typed->adapter : "trace", error);
    const Adapter *other = adapter && typed->reference_adapter
                               ? adapter_find(typed->reference_adapter, error)
                               : adapter;
    if (!other) {
        if (adapter)
            g_prefix_error(error, "--reference-adapter: as for ");
        return false;
    }
    if (typed->adapter && !typed->impl && !typed->reference)
        return error_set(error, "--adapter needs an implementation: add --impl");
    if (typed->reference_adapter && !typed->reference)
        return error_set(error, "--reference-adapter needs an implementation: add --reference");
    if (typed->impl && !(options->implementation = implementation_new(typed->impl, adapter, timeout,
                                                                      typed->program_dir, error)))
        return false;
    if (typed->reference && !(options->reference.implementation = implementation_new(
                                  typed->reference, other, timeout, typed->program_dir, error))) {
        g_prefix_error(error, "--reference: as for ");
        return false;
    }
    options->subject = typed->impl ? implementation_name(options->implementation)
                                   : g_strdup(GOLDEN_BUILT_IN_RECORDER);
    options->language = MAX(adapter->language, other->language); /* most adapters leave it RUBE */
    return true;
}

static bool resolve_languages(Options *options, GError **error) {
    Selection *selection = &options->selection;
    for (char **name = options->typed.languages; name && *name; name++) {
        if (!rube_language_find(*name, &options->language))
            return error_set(error, "--language needs %s, not '%s'", case_language_names(), *name);
        selection->languages |= 1U << options->language;
    }
    for (char **name = options->typed.dialects; name && *name; name++) {
        if (!rube_dialect_find(*name, &options->dialect))
            return error_set(error, "--dialect needs legacy, modern or manual, not '%s'", *name);
        selection->dialects |= 1U << options->dialect;
    }
    return true;
}

static bool resolve_reference(Options *options, GError **error) {
    const TypedOptions *typed = &options->typed;
    Reference *reference = &options->reference;
    reference->golden = options->golden;
    reference->is_own_recording = goldens_are_baseline(options);
    reference->quirks_on = typed->quirks_on;
    reference->quirks_off = typed->quirks_off;
    reference->rules_off = typed->rules_off;
    reference->unbounded = typed->unbounded;
    reference->language = options->language;
    reference->dialect = options->dialect;
    if (typed->reference && reference_has_switches(reference))
        return error_set(error, "--quirk, --no-quirk, --no-rule and --unbounded set the built-in "
                                "interpreter, so they cannot go with --reference");
    if (typed->max_size &&
        !rube_parse_size(typed->max_size, &reference->max_width, &reference->max_height))
        return error_set(error, "--max-size needs WxH, as in 80x25, not '%s'", typed->max_size);

    if (reference_has_switches(reference) &&
        options->selection.languages & ~(1U << options->language))
        return error_set(error, "--language: give only one, since each has switches of its own");
    if (reference_has_switches(reference) &&
        options->selection.dialects & ~(1U << options->dialect))
        return error_set(error, "--dialect: give only one, for the switches to start from");
    if (typed->impl && g_strcmp0(typed->impl, typed->reference) == 0)
        console_warn("warning: --impl and --reference are the same, so a pass shows only that "
                     "its answers repeat");

    Selection *selection = &options->selection;
    bool is_set = typed->reference || reference_has_switches(reference);
    if (options->implementation || is_set) {
        selection->languages |= 1U << options->language;
        selection->dialects |= 1U << options->dialect;
    }
    /* A legacy export or recording holds the cases that the original recorded, and no more. */
    bool is_for_others = options->dialect == RUBE_DIALECT_LEGACY
                             ? options->implementation && !reference->is_own_recording
                             : options->implementation || options->groups & OPTIONS_FOR_OTHERS;
    /* An id stands for one run, so among several dialects each case keeps its own. */
    reference->takes_every_program = !typed->cases &&
                                     selection->dialects == 1U << options->dialect &&
                                     (is_set || (typed->dialects && is_for_others));
    if (reference->takes_every_program)
        selection->dialects = 0;
    return true;
}

bool options_check_report(const char *option, const char *path, GError **error) {
    if (reports_would_destroy(path))
        return error_set(error, "%s needs a file for its report, and would write over %s", option,
                         path);
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        console_yield_stdout();
    return output_check(option, path, error);
}

static bool check_report(const TypedOptions *typed, size_t index, GError **error) {
    const char *path = typed->reports[index];
    g_autofree char *option = g_strconcat("--", REPORT_FORMATS[index].option, NULL);
    for (size_t other = 0; other < index; other++)
        if (typed->reports[other] && output_is_same_file(path, typed->reports[other]))
            return error_set(error, "--%s and %s cannot both write to %s",
                             REPORT_FORMATS[other].option, option, path);
    if (typed->expect_fail && output_is_same_file(path, typed->expect_fail))
        return error_set(error, "%s would write over the expected failures in %s", option, path);
    if (reports_is_word_of(path, typed->impl))
        return error_set(error, "%s would write over %s, which is part of --impl", option, path);
    if (reports_is_word_of(path, typed->reference))
        return error_set(error, "%s would write over %s, which is part of --reference", option,
                         path);
    return options_check_report(option, path, error);
}

static bool check_reports(const TypedOptions *typed, GError **error) {
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++)
        if (typed->reports[i] && !check_report(typed, i, error))
            return false;
    return true;
}

static void resolve_selection(Options *options) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    options->selection = (Selection){
        .patterns = typed->operands,
        .excluded_patterns = typed->excluded,
        .tags = typed->tags,
        .excluded_tags = typed->excluded_tags,
        .ids_override = typed->tags == project->tags && typed->excluded == project->excluded &&
                        typed->excluded_tags == project->excluded_tags,
        .only = typed->failed ? failed_load(options) : NULL,
    };
    /* What failed under another --tag is still to be run again. */
    if (typed->failed && typed->tags == project->tags)
        options->selection.tags = NULL;
}

/* --golden may be a folder that `record` is yet to make. */
static bool check_folders(const TypedOptions *typed, GError **error) {
    if (typed->cases && !files_test(typed->cases, G_FILE_TEST_IS_DIR))
        return error_set(error, "--cases %s: there is no such folder", typed->cases);
    return !typed->golden || files_test(typed->golden, G_FILE_TEST_IS_DIR) ||
           !files_test(typed->golden, G_FILE_TEST_EXISTS) ||
           error_set(error, "--golden %s: this is not a folder", typed->golden);
}

bool options_resolve(Options *options, GError **error) {
    TypedOptions *typed = &options->typed;
    if (!typed->operands)
        typed->operands = g_new0(char *, 1);
    options->operands = typed->operands;
    options->operand_count = g_strv_length(typed->operands);
    options->cases = typed->cases ? g_strdup(typed->cases) : bundled_folder("cases");
    options->golden = typed->golden ? g_strdup(typed->golden) : bundled_folder("golden");
    options->language = RUBE_LANGUAGE_RUBE;
    options->dialect = RUBE_DIALECT_LEGACY;
    resolve_selection(options);
    uint64_t jobs = MIN(system_processors(), MAX_JOBS), repeat = 1;
    bool ok = options_number("--jobs", typed->jobs, 1, MAX_JOBS, &jobs, error) &&
              options_number("--repeat", typed->repeat, 1, MAX_REPEAT, &repeat, error) &&
              resolve_shard(typed->shard, &options->selection.shard, error) &&
              check_folders(typed, error) && resolve_implementation(options, error) &&
              resolve_languages(options, error) && resolve_reference(options, error) &&
              check_reports(typed, error);
    options->jobs = implementation_fit_jobs((unsigned)jobs);
    options->repeat = (unsigned)repeat;
    if (!ok && options->uses_project)
        error_add_line(error, "hint: some options came from " PROJECT_FILE);
    return ok;
}

void options_unresolve(Options *options) {
    g_clear_pointer(&options->implementation, implementation_free);
    implementation_free(options->reference.implementation);
    options->reference = (Reference){0};
    g_clear_pointer(&options->cases, g_free);
    g_clear_pointer(&options->golden, g_free);
    g_clear_pointer(&options->subject, g_free);
    g_clear_pointer(&options->selection.only, g_hash_table_unref);
}

static void free_value(const GOptionEntry *entry) {
    if (entry->arg == G_OPTION_ARG_FILENAME)
        g_free(*(char **)entry->arg_data);
    else
        g_strfreev(*(char ***)entry->arg_data);
}

void options_clear(Options *options) {
    options_unresolve(options);
    g_strfreev(options->typed.operands);
    g_autoptr(GArray) typed = options_entries(~0U, &options->typed);
    g_autoptr(GArray) project = options_entries(~0U, &options->project);
    for (guint i = 0; i < typed->len; i++) {
        const GOptionEntry *one = &g_array_index(typed, GOptionEntry, i);
        const GOptionEntry *other = &g_array_index(project, GOptionEntry, i);
        if (one->arg == G_OPTION_ARG_NONE)
            continue;
        if (*(void **)one->arg_data != *(void **)other->arg_data)
            free_value(one);
        free_value(other);
    }
}

static void append_option(GString *command, const char *option, const char *value) {
    if (!value)
        return;
    g_string_append_printf(command, " %s ", option);
    text_append_shell_word(command, value);
}

static const char *unless_same(const char *value, const char *in_project) {
    return value == in_project ? NULL : value;
}

static void append_each(GString *command, const char *option, char **values, char **in_project) {
    for (char **value = values; values != in_project && value && *value; value++)
        append_option(command, option, *value);
}

static void append_reference(GString *command, const Options *options, const Case *test_case) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    const Implementation *implementation = options->implementation;
    if (options->selection.languages && (implementation || test_case->has_no_golden) &&
        (test_case->language != (implementation ? implementation->adapter->language : 0) ||
         project->languages))
        append_option(command, "--language", rube_language_describe(test_case->language)->name);
    if ((implementation || test_case->has_no_golden) && typed->dialects &&
        (test_case->dialect != RUBE_DIALECT_LEGACY || project->dialects ||
         options->reference.takes_every_program))
        append_option(command, "--dialect", rube_dialect_name(test_case->dialect));
    append_each(command, "--quirk", typed->quirks_on, project->quirks_on);
    append_each(command, "--no-quirk", typed->quirks_off, project->quirks_off);
    append_each(command, "--no-rule", typed->rules_off, project->rules_off);
    g_string_append(command, typed->unbounded && !project->unbounded ? " --unbounded" : "");
    append_option(command, "--reference", unless_same(typed->reference, project->reference));
    append_option(command, "--reference-adapter",
                  unless_same(typed->reference_adapter, project->reference_adapter));
}

char *options_command_for(const Options *options, const char *verb, const Case *test_case) {
    const TypedOptions *typed = &options->typed;
    GString *command = g_string_new(NULL);
    text_append_shell_word(command, g_get_prgname());
    g_string_append_printf(command, " %s", verb);
    bool looks_like_option = test_case->id[0] == '-';
    if (!looks_like_option) {
        g_string_append_c(command, ' ');
        text_append_shell_word(command, test_case->id);
    }
    const TypedOptions *project = &options->project;
    append_option(command, "--impl", unless_same(typed->impl, project->impl));
    append_option(command, "--adapter", unless_same(typed->adapter, project->adapter));
    append_reference(command, options, test_case);
    append_option(command, "--timeout", unless_same(typed->timeout, project->timeout));
    append_option(command, "--program-dir", unless_same(typed->program_dir, project->program_dir));
    append_option(command, "--repeat", strcmp(verb, "run") == 0 ? typed->repeat : NULL);
    append_option(command, "--cases", unless_same(typed->cases, project->cases));
    append_option(command, "--golden", unless_same(typed->golden, project->golden));
    g_string_append(command, typed->no_project ? " --no-project" : "");
    append_option(command, "--", looks_like_option ? test_case->id : NULL);
    return g_string_free(command, false);
}
