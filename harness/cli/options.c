#include "cli/options.h"

#include "base/console.h"
#include "base/error.h"
#include "base/limits.h"
#include "cli/bundled.h"

#include <inttypes.h>
#include <string.h>

static const double DEFAULT_TIMEOUT = 10, MAX_TIMEOUT = 1e6;

static GOptionEntry text_entry(const char *name, char **text, const char *value, const char *help) {
    return (GOptionEntry){name, 0, 0, G_OPTION_ARG_FILENAME, text, help, value};
}

static GOptionEntry list_entry(const char *name, char ***list, const char *value,
                               const char *help) {
    return (GOptionEntry){name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, list, help, value};
}

GArray *options_entries(unsigned groups, TypedOptions *typed) {
    g_autofree char *adapters = adapter_names();
    g_autofree char *adapter_help = g_strdup_printf("how to read it: %s", adapters);
    const struct {
        unsigned group;
        GOptionEntry entry;
    } all[] = {
        {OPTIONS_IMPLEMENTATION,
         text_entry("impl", &typed->impl, "CMD", "the implementation (default: built in)")},
        {OPTIONS_IMPLEMENTATION,
         text_entry("adapter", &typed->adapter, "NAME", g_intern_string(adapter_help))},
        {OPTIONS_IMPLEMENTATION,
         text_entry("timeout", &typed->timeout, "SECONDS", "its time for a case (default: 10)")},
        {OPTIONS_SUITE,
         text_entry("cases", &typed->cases, "DIR", "the case files (default: bundled)")},
        {OPTIONS_SUITE,
         text_entry("golden", &typed->golden, "DIR", "their goldens (default: bundled)")},
        {OPTIONS_LANGUAGE, list_entry("language", &typed->languages, "L", "rube, rube2 or cube")},
        {OPTIONS_LANGUAGE,
         list_entry("dialect", &typed->dialects, "D", "legacy, modern or manual")},
        {OPTIONS_SUITE,
         list_entry("tag", &typed->tags, "T", "only cases with this tag, or any of several")},
        {OPTIONS_SUITE,
         text_entry("shard", &typed->shard, "I/N", "only part I of N of the selection")},
        {OPTIONS_JOBS,
         text_entry("jobs", &typed->jobs, "N", "how many to run at once (default: all cores)")},
        {OPTIONS_FAIL_FAST,
         {"fail-fast", 0, 0, G_OPTION_ARG_NONE, &typed->fail_fast, "stop at the first failure",
          NULL}},
        {OPTIONS_EXPECT_FAIL,
         text_entry("expect-fail", &typed->expect_fail, "FILE", "the failures that are known")},
        {OPTIONS_REPORTS,
         {"verbose", 'v', 0, G_OPTION_ARG_NONE, &typed->verbose,
          "list every case, and show every failure in full", NULL}},
    };
    GArray *entries = g_array_new(true, true, sizeof(GOptionEntry));
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        if (groups & all[i].group)
            g_array_append_vals(entries, &all[i].entry, 1);
    for (size_t i = 0; (groups & OPTIONS_REPORTS) && i < REPORT_FORMAT_COUNT; i++) {
        GOptionEntry entry = text_entry(REPORT_FORMATS[i].option, &typed->reports[i], "FILE",
                                        REPORT_FORMATS[i].help);
        g_array_append_val(entries, entry);
    }
    return entries;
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
    *shard = (Shard){(unsigned)index, (unsigned)count};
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
    if (!adapter)
        return false;
    if (!typed->impl) {
        options->subject = g_strdup("rubecheck's built-in interpreter");
        return !typed->adapter || error_set(error, "--adapter needs an implementation: add --impl");
    }
    if (!(options->implementation = implementation_new(typed->impl, adapter, timeout, NULL, error)))
        return false;
    options->subject = implementation_name(options->implementation);
    options->language = adapter->language;
    return true;
}

static bool resolve_languages(Options *options, GError **error) {
    Selection *selection = &options->selection;
    for (char **name = options->typed.languages; name && *name; name++) {
        if (!rube_language_find(*name, &options->language))
            return error_set(error, "--language needs rube, rube2 or cube, not '%s'", *name);
        selection->languages |= 1U << options->language;
    }
    for (char **name = options->typed.dialects; name && *name; name++) {
        if (!rube_dialect_find(*name, &options->dialect))
            return error_set(error, "--dialect needs legacy, modern or manual, not '%s'", *name);
        selection->dialects |= 1U << options->dialect;
    }
    if (options->implementation) {
        selection->languages |= 1U << options->language;
        selection->dialects |= 1U << options->dialect;
    }
    return true;
}

static bool resolve_reports(const TypedOptions *typed, GError **error) {
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++) {
        const char *path = typed->reports[i];
        for (size_t other = 0; path && other < i; other++)
            if (g_strcmp0(path, typed->reports[other]) == 0 && strcmp(path, "/dev/null") != 0)
                return error_set(error, "--%s and --%s cannot both write to %s",
                                 REPORT_FORMATS[other].option, REPORT_FORMATS[i].option, path);
        if (path && (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0))
            console_yield_stdout();
    }
    return true;
}

bool options_resolve(Options *options, GError **error) {
    TypedOptions *typed = &options->typed;
    if (!typed->operands)
        typed->operands = g_new0(char *, 1);
    options->operands = options->selection.patterns = typed->operands;
    options->operand_count = g_strv_length(typed->operands);
    options->selection.tags = typed->tags;
    if (g_strcmp0(typed->cases, "") == 0 || g_strcmp0(typed->golden, "") == 0)
        return error_set(error, "--cases and --golden each need a folder, not an empty word");
    options->cases = typed->cases ? g_strdup(typed->cases) : bundled_folder("cases");
    options->golden = typed->golden ? g_strdup(typed->golden) : bundled_folder("golden");
    options->language = RUBE_LANGUAGE_RUBE;
    options->dialect = RUBE_DIALECT_LEGACY;
    uint64_t jobs = MIN(g_get_num_processors(), MAX_JOBS);
    bool ok = options_number("--jobs", typed->jobs, 1, MAX_JOBS, &jobs, error) &&
              resolve_shard(typed->shard, &options->selection.shard, error) &&
              resolve_reports(typed, error) && resolve_implementation(options, error) &&
              resolve_languages(options, error);
    options->jobs = (unsigned)jobs;
    return ok;
}

void options_clear(Options *options) {
    implementation_free(options->implementation);
    g_free(options->cases);
    g_free(options->golden);
    g_free(options->subject);
    g_strfreev(options->typed.operands);
    g_autoptr(GArray) entries = options_entries(~0U, &options->typed);
    for (guint i = 0; i < entries->len; i++) {
        const GOptionEntry *entry = &g_array_index(entries, GOptionEntry, i);
        if (entry->arg == G_OPTION_ARG_FILENAME)
            g_free(*(char **)entry->arg_data);
        else if (entry->arg == G_OPTION_ARG_FILENAME_ARRAY)
            g_strfreev(*(char ***)entry->arg_data);
    }
}

static void append_option(GString *command, const char *option, const char *value) {
    if (!value)
        return;
    g_string_append_printf(command, " %s ", option);
    text_append_shell_word(command, value);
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
    append_option(command, "--impl", typed->impl);
    append_option(command, "--adapter", typed->adapter);
    if (options->implementation &&
        test_case->language != options->implementation->adapter->language)
        append_option(command, "--language", rube_language_describe(test_case->language)->name);
    if (options->implementation && test_case->dialect != RUBE_DIALECT_LEGACY)
        append_option(command, "--dialect", rube_dialect_name(test_case->dialect));
    append_option(command, "--timeout", typed->timeout);
    append_option(command, "--cases", typed->cases);
    append_option(command, "--golden", typed->golden);
    append_option(command, "--", looks_like_option ? test_case->id : NULL);
    return g_string_free(command, false);
}
