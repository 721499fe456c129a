#include "cli/words.h"

#include "base/console.h"
#include "base/error.h"
#include "base/output.h"

#include <string.h>

/* One option as it was typed, or an operand. */
typedef struct {
    Text name;                 /* without its dashes; empty unless it is a long option */
    const GOptionEntry *entry; /* NULL unless it is a known one */
    const char *value;         /* or NULL */
} Word;

static bool is_option(const GArray *entries, const char *word) {
    return g_str_has_prefix(word, "--") &&
           options_find_entry(entries, (Text){word + 2, strcspn(word + 2, "=")});
}

/* Returns the words that are left. After "--" all are operands, which the caller sees to. */
static char **take_word(char **words, const GArray *entries, Word *word) {
    const char *text = *words++;
    *word = (Word){.name = text_of(""), .value = text};
    if (!g_str_has_prefix(text, "--"))
        return words;
    word->name = (Text){text + 2, strcspn(text + 2, "=")};
    word->entry = options_find_entry(entries, word->name);
    word->value = strchr(text, '=') ? strchr(text, '=') + 1 : NULL;
    bool takes_value = word->entry && word->entry->arg != G_OPTION_ARG_NONE;
    if (takes_value && !word->value && *words && !is_option(entries, *words))
        word->value = *words++;
    return words;
}

static bool refuse_unknown(Text name, const GArray *entries, GError **error) {
    g_autofree char *typed = text_excerpt(name);
    Nearest nearest = {.typed = typed};
    for (guint i = 0; i < entries->len; i++)
        text_consider(&nearest, g_array_index(entries, GOptionEntry, i).long_name);
    return error_set(error, "Unknown option --%s; the nearest is --%s", typed, nearest.name);
}

/* GLib would keep the last value in silence. These two options cannot change what is checked. */
static bool check_repetition(const char *name, const char *first, const char *second,
                             GError **error) {
    if (!first || strcmp(first, second) == 0)
        return true;
    if (g_str_equal(name, "jobs") || g_str_equal(name, "timeout")) {
        console_warn("warning: --%s is given twice, and the last counts: %s", name, second);
        return true;
    }
    error_set(error, "--%s is given twice, as '%s' and as '%s'", name, first, second);
    if (g_str_equal(name, "impl"))
        error_add_line(error, "hint: to hold one to the other, give that one as --reference; to "
                              "set runs side by side, give their --json to 'rubecheck compare'");
    return false;
}

bool words_check(char **words, const GArray *entries, GError **error) {
    g_autofree const char **values = g_new0(const char *, entries->len);
    for (Word word; *words && strcmp(*words, "--") != 0;) {
        words = take_word(words, entries, &word);
        const GOptionEntry *entry = word.entry;
        if (!entry && word.name.size > 0)
            return refuse_unknown(word.name, entries, error);
        if (!entry)
            continue;
        if (entry->arg == G_OPTION_ARG_NONE && word.value)
            return error_set(error, "--%s takes no value, so not '%s'", entry->long_name,
                             word.value);
        if (entry->arg != G_OPTION_ARG_NONE && !word.value)
            return error_set(error, "--%s needs a value: --%s %s", entry->long_name,
                             entry->long_name, entry->arg_description);
        if (word.value && !*word.value && strcmp(entry->arg_description, "TEXT") != 0)
            return error_set(error, "--%s needs its %s, not an empty word", entry->long_name,
                             entry->arg_description);
        const char **earlier = &values[entry - &g_array_index(entries, GOptionEntry, 0)];
        if (entry->arg == G_OPTION_ARG_FILENAME &&
            !check_repetition(entry->long_name, *earlier, word.value, error))
            return false;
        *earlier = word.value;
    }
    return true;
}

static bool is_report(const Word *word) {
    for (size_t i = 0; word->entry && word->value && i < REPORT_FORMAT_COUNT; i++)
        if (text_is(word->name, REPORT_FORMATS[i].option))
            return true;
    return false;
}

static bool is_input(char **words, const GArray *entries, const char *path) {
    for (Word word; *words;) {
        words = take_word(words, entries, &word);
        if (word.value && !is_report(&word) &&
            (output_is_same_file(path, word.value) || reports_is_word_of(path, word.value)))
            return true;
    }
    return reports_would_destroy(path);
}

void words_remove_old_reports(char **words, const GArray *entries, const TypedOptions *project) {
    Word word;
    for (char **rest = words; *rest && strcmp(*rest, "--") != 0;) {
        rest = take_word(rest, entries, &word);
        if (is_report(&word) && !is_input(words, entries, word.value) &&
            !reports_is_word_of(word.value, project->impl) &&
            !reports_is_word_of(word.value, project->reference) &&
            !(project->expect_fail && output_is_same_file(word.value, project->expect_fail)))
            output_remove(word.value);
    }
}
