#include "cli/options.h"

#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/output.h"
#include "base/system.h"
#include "cli/bundled.h"
#include "suite/golden.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_REPEAT = 1000000 };
static const double DEFAULT_TIMEOUT = 10, MAX_TIMEOUT = 1e6;

/* How long an option holds, and so where else it may stand. */
enum {
    IS_KEY = 1 << 0, /* of the project file. A report's path is not: it would be written unasked */
    IS_REPEATED = 1 << 1, /* in the command that runs one case again */
    IS_BOTH = IS_KEY | IS_REPEATED,
};

#define TEXT(field) G_OPTION_ARG_FILENAME, offsetof(TypedOptions, field)
#define LIST(field) G_OPTION_ARG_FILENAME_ARRAY, offsetof(TypedOptions, field)
#define FLAG(field) G_OPTION_ARG_NONE, offsetof(TypedOptions, field), NULL

/* In the order of --help. A help of NULL is the list of the values. */
static const struct Shared {
    const char *name;
    unsigned groups, use;
    GOptionArg kind;
    size_t offset;
    const char *value, *help;
} SHARED[] = {
    {"impl", OPTIONS_IMPLEMENTATION, IS_BOTH, TEXT(impl), "CMD",
     "the implementation (default: built in)"},
    {"adapter", OPTIONS_IMPLEMENTATION, IS_BOTH, TEXT(adapter), "NAME", NULL},
    {"timeout", OPTIONS_IMPLEMENTATION, IS_BOTH, TEXT(timeout), "SECONDS",
     "its time for a case (default: 10)"},
    {"program-dir", OPTIONS_IMPLEMENTATION, IS_BOTH, TEXT(program_dir), "DIR",
     "put its program files here, for any user to read"},
    {"language", OPTIONS_LANGUAGE, IS_KEY, LIST(languages), "L", NULL},
    {"dialect", OPTIONS_LANGUAGE, IS_KEY, LIST(dialects), "D",
     "the reference: legacy, modern or manual"},
    {"quirk", OPTIONS_LANGUAGE, IS_BOTH, LIST(quirks_on), "NAME", "with this quirk on"},
    {"no-quirk", OPTIONS_LANGUAGE, IS_BOTH, LIST(quirks_off), "NAME", "with this quirk off"},
    {"no-rule", OPTIONS_LANGUAGE, IS_BOTH, LIST(rules_off), "NAME", "without this rule"},
    {"unbounded", OPTIONS_LANGUAGE, IS_BOTH, FLAG(unbounded), "on a RUBE playfield with no edges"},
    {"reference", OPTIONS_LANGUAGE, IS_BOTH, TEXT(reference), "CMD",
     "another implementation as the reference"},
    {"reference-adapter", OPTIONS_LANGUAGE, IS_BOTH, TEXT(reference_adapter), "NAME",
     "how to read that one (default: as --adapter)"},
    {"max-size", OPTIONS_LANGUAGE, IS_KEY, TEXT(max_size), "WxH",
     "leave out the programs that need a larger playfield"},
    {"cases", OPTIONS_SUITE, IS_BOTH, TEXT(cases), "DIR", "the case files (default: bundled)"},
    {"golden", OPTIONS_SUITE, IS_BOTH, TEXT(golden), "DIR", "their goldens (default: bundled)"},
    {"tag", OPTIONS_SUITE, IS_KEY, LIST(tags), "T", "only cases with this tag, or any of several"},
    {"exclude", OPTIONS_SUITE, IS_KEY, LIST(excluded), "GLOB", "leave out these cases"},
    {"exclude-tag", OPTIONS_SUITE, IS_KEY, LIST(excluded_tags), "T",
     "leave out the cases with this tag"},
    {"failed", OPTIONS_SUITE, 0, FLAG(failed), "only the cases that failed last time"},
    {"shard", OPTIONS_SUITE, 0, TEXT(shard), "I/N", "only part I of N of the selection"},
    {"jobs", OPTIONS_JOBS, IS_KEY, TEXT(jobs), "N", "how many to run at once (default: all cores)"},
    {"fail-fast", OPTIONS_FAIL_FAST, 0, FLAG(fail_fast), "stop at the first failure"},
    {"repeat", OPTIONS_LOOP, 0, TEXT(repeat), "N",
     "run each case N times, to find answers that vary"},
    {"watch", OPTIONS_LOOP, 0, LIST(watched), "PATH",
     "run again whenever this is saved, failures first"},
    {"expect-fail", OPTIONS_EXPECT_FAIL, IS_KEY, TEXT(expect_fail), "FILE",
     "the failures that are known"},
    {"no-project", OPTIONS_SUITE | OPTIONS_IMPLEMENTATION, IS_REPEATED, FLAG(no_project),
     "do not read " PROJECT_FILE},
    {"verbose", OPTIONS_REPORTS, 0, FLAG(verbose),
     "list every case and the slowest, and show all in full"},
    {"name", OPTIONS_REPORTS, IS_KEY, TEXT(name), "TEXT",
     "what the reports call the implementation"},
};

static const void *field_of(const TypedOptions *typed, const struct Shared *option) {
    return (const char *)typed + option->offset;
}

GArray *options_entries(unsigned groups, TypedOptions *typed) {
    GArray *entries = g_array_new(true, true, sizeof(GOptionEntry));
    for (const struct Shared *option = SHARED; option < SHARED + G_N_ELEMENTS(SHARED); option++) {
        void *field = (char *)typed + option->offset;
        const char *values = field == &typed->adapter ? adapter_names() : case_language_names();
        GOptionEntry entry = {option->name,
                              field == &typed->verbose ? 'v' : 0,
                              0,
                              option->kind,
                              field,
                              option->help ? option->help : values,
                              option->value};
        if (groups & option->groups)
            g_array_append_val(entries, entry);
    }
    for (size_t i = 0; i < REPORT_FORMAT_COUNT && groups & OPTIONS_REPORTS; i++) {
        GOptionEntry entry = {
            REPORT_FORMATS[i].option, 0,     0, G_OPTION_ARG_FILENAME, &typed->reports[i],
            REPORT_FORMATS[i].help,   "FILE"};
        g_array_append_val(entries, entry);
    }
    return entries;
}

const char *options_nearest_key(const char *name) {
    Nearest nearest = {.typed = name};
    for (size_t i = 0; i < G_N_ELEMENTS(SHARED); i++)
        if (SHARED[i].use & IS_KEY)
            text_consider(&nearest, SHARED[i].name);
    return nearest.name;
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
    g_autofree char *bundled = bundled_folder("golden");
    reference->is_baseline =
        typed->golden && !typed->cases && !golden_is_same_file(typed->golden, bundled);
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
    bool is_set = reference_is_set(reference);
    if (options->implementation || is_set) {
        selection->languages |= 1U << options->language;
        selection->dialects |= 1U << options->dialect;
    }
    /* A legacy export or recording holds the cases that the original recorded, and no more. */
    bool is_for_others = options->dialect == RUBE_DIALECT_LEGACY
                             ? options->implementation && !reference->is_baseline
                             : options->implementation || options->groups & OPTIONS_FOR_OTHERS;
    /* An id stands for one run, so among several dialects each case keeps its own. */
    reference->takes_every_program = !typed->cases &&
                                     selection->dialects == 1U << options->dialect &&
                                     (is_set || (typed->dialects && is_for_others));
    if (reference->takes_every_program)
        selection->dialects = 0;
    return true;
}

bool options_check_single(const Options *options, GError **error) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    const char *name = typed->dialects != project->dialects && typed->dialects[1]      ? "dialect"
                       : typed->languages != project->languages && typed->languages[1] ? "language"
                                                                                       : NULL;
    return !name || error_set(error, "--%s is given twice, and this command runs one", name);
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
    g_string_append_printf(command, " --%s ", option);
    text_append_shell_word(command, value);
}

/* What the project file gives is left to it. */
static void append_typed(GString *command, const Options *options, const struct Shared *option) {
    const void *field = field_of(&options->typed, option),
               *key = field_of(&options->project, option);
    if (option->kind == G_OPTION_ARG_NONE) {
        if (*(const gboolean *)field > *(const gboolean *)key)
            g_string_append_printf(command, " --%s", option->name);
    } else if (*(void *const *)field == *(void *const *)key) {
        return;
    } else if (option->kind == G_OPTION_ARG_FILENAME) {
        append_option(command, option->name, *(char *const *)field);
    } else {
        for (char **value = *(char **const *)field; value && *value; value++)
            append_option(command, option->name, *value);
    }
}

char *options_command_for(const Options *options, const char *verb, const Case *test_case) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    const Implementation *implementation = options->implementation;
    GString *command = g_string_new(NULL);
    text_append_shell_word(command, g_get_prgname());
    g_string_append_printf(command, " %s", verb);
    bool looks_like_option = test_case->id[0] == '-';
    if (!looks_like_option)
        text_append_shell_word(g_string_append_c(command, ' '), test_case->id);
    for (size_t i = 0; i < G_N_ELEMENTS(SHARED); i++)
        if (SHARED[i].use & IS_REPEATED)
            append_typed(command, options, &SHARED[i]);
    /* The built-in interpreter by itself runs a case of any language and dialect. */
    bool chooses = implementation || reference_is_set(&options->reference);
    rube_language usual = implementation ? implementation->adapter->language : RUBE_LANGUAGE_RUBE;
    if (chooses && (test_case->language != usual || project->languages))
        append_option(command, "language", rube_language_describe(test_case->language)->name);
    if (chooses && typed->dialects)
        append_option(command, "dialect", rube_dialect_name(test_case->dialect));
    append_option(command, "repeat", strcmp(verb, "run") == 0 ? typed->repeat : NULL);
    append_option(command, "", looks_like_option ? test_case->id : NULL);
    return g_string_free(command, false);
}
