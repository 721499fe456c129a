#include "figures.h"

#include "base/error.h"

#include <string.h>

enum { LONGEST_RUN = 12 };

/* Appends the row with this name, or for NULL all that the page lacks. False if there is none. */
typedef bool Rows(GString *out, const rube_language_info *language, const char *name);

/* The library's sentences are plain text, full of symbols that Markdown would act on. */
static void append_sentence(GString *out, const char *sentence) {
    for (; *sentence; sentence++) {
        if (strchr("\\`*_|<>[]~&", *sentence))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *sentence);
    }
}

static void append_program(GString *out, const char *program) {
    while (*program) {
        size_t run = strspn(program, (char[]){*program, '\0'});
        g_autoptr(GString) quoted = g_string_new(NULL);
        text_append_quoted(quoted, (Text){program, 1});
        g_string_replace(quoted, " ", "·", 0);
        g_string_replace(quoted, "|", "\\|", 0);
        g_string_replace(quoted, "`", "\\x60", 0);
        text_append(out, (Text){quoted->str + 1, quoted->len - 2});
        if (run > LONGEST_RUN)
            g_string_append_printf(out, "×%zu", run);
        program += run > LONGEST_RUN ? run : 1;
    }
}

/* Starts a row. Returns false if the page above already has one for this name. */
static bool append_name(GString *out, const char *kind, const char *name, bool even_again) {
    g_autofree char *anchor = g_strdup_printf("<a id=\"%s-%s\"></a>", kind, name);
    bool is_new = !strstr(out->str, anchor);
    if (is_new || even_again)
        g_string_append_printf(out, "| %s`%s` | ", is_new ? anchor : "", name);
    return is_new || even_again;
}

static bool append_rules(GString *out, const rube_language_info *language, const char *name) {
    size_t start = out->len;
    for (size_t i = 0; i < language->rule_count; i++) {
        const rube_rule *rule = &language->rules[i];
        if ((name && strcmp(name, rule->name) != 0) || !append_name(out, "rule", rule->name, name))
            continue;
        append_sentence(out, rule->meaning);
        g_string_append(out, " |\n");
    }
    return out->len > start;
}

static bool append_quirks(GString *out, const rube_language_info *language, const char *name) {
    size_t start = out->len;
    for (size_t i = 0; i < language->quirk_count; i++) {
        const rube_quirk *quirk = &language->quirks[i];
        if ((name && strcmp(name, quirk->name) != 0) ||
            !append_name(out, "quirk", quirk->name, name))
            continue;
        g_string_append_printf(out, "legacy%s%s | ", quirk->in_modern ? ", modern" : "",
                               quirk->in_manual ? ", manual" : "");
        append_sentence(out, quirk->meaning);
        g_string_append(out, " | `");
        append_program(out, quirk->example);
        g_string_append(out, "` |\n");
    }
    return out->len > start;
}

static bool append_table(GString *out, char **words, Rows *rows, GError **error) {
    rube_language language;
    if (!rube_language_find(words[0], &language))
        return error_set(error, "there is no language %s", words[0]);
    const rube_language_info *info = rube_language_describe(language);
    if (!words[1])
        rows(out, info, NULL);
    for (char **name = words + 1; *name; name++)
        if (!rows(out, info, *name))
            return error_set(error, "%s has no %s", info->name, *name);
    return true;
}

bool figure_rules(GString *out, const Sources *sources, char **words, GError **error) {
    (void)sources;
    g_string_append(out, "| Rule | Meaning |\n|---|---|\n");
    return append_table(out, words, append_rules, error);
}

bool figure_quirks(GString *out, const Sources *sources, char **words, GError **error) {
    (void)sources;
    g_string_append(out, "| Quirk | On in | While it is on | Example |\n|---|---|---|---|\n");
    return append_table(out, words, append_quirks, error);
}

bool figure_symbols(GString *out, const Sources *sources, char **words, GError **error) {
    const rube_language_info *info = rube_language_describe(RUBE_LANGUAGE_RUBE);
    (void)sources;
    bool is_legacy = g_str_equal(words[0], "legacy");
    if (!is_legacy && !g_str_equal(words[0], "manual"))
        return error_set(error, "expected the symbols of legacy or of manual");
    g_string_append(out, "| Symbol | Name | Support | What it does |\n|---|---|---|---|\n");
    if (is_legacy)
        g_string_append(
            out,
            "| a blank | empty cell | no | Things move into it. |\n"
            "| `0` to `9`, `a` to `f` | crate | yes | Holds a value from 0 to 15, and falls. |\n");
    for (size_t i = 0; i < info->symbol_count; i++) {
        const rube_symbol *symbol = &info->symbols[i];
        if (symbol->kind == RUBE_KIND_CRATE || (symbol->inert == 0) != is_legacy)
            continue;
        g_string_append_printf(out, "| `%s%s` | %s | %s | ", *symbol->characters == '|' ? "\\" : "",
                               symbol->characters, symbol->name,
                               symbol->classes & RUBE_CLASS_SUPPORT ? "yes" : "no");
        append_sentence(out, symbol->meaning);
        g_string_append(out, " |\n");
    }
    return true;
}
