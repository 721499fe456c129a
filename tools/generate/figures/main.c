/*
 * Rewrites the marked regions of docs pages, or with --check only says which are out of date.
 * Exits 1 if that finds one, and 2 on an error. docs/suite.md describes the markers.
 */
#include "figures.h"

#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/pending_file.h"
#include "suite/load.h"

#include <string.h>

#define OPENING "<!-- figure:"
#define CLOSING "<!-- end figure -->"

enum { MAX_PAGE_BYTES = 1 << 24 };

static const struct {
    const char *name;
    Figure *append;
} FIGURES[] = {{"case", figure_case},
               {"rules", figure_rules},
               {"quirks", figure_quirks},
               {"symbols", figure_symbols}};

static bool append_figure(GString *out, const Sources *sources, Text marker, GError **error) {
    g_autofree char *line = g_strstrip(g_strndup(marker.data, marker.size));
    g_auto(GStrv) words = g_regex_split_simple("\\s+", line + strlen(OPENING), 0, 0);
    guint count = g_strv_length(words);
    /* The first word is empty: it is what comes before the blank after the colon. */
    if (count >= 4 && !*words[0] && g_str_equal(words[count - 1], "-->")) {
        g_clear_pointer(&words[count - 1], g_free);
        for (size_t i = 0; i < G_N_ELEMENTS(FIGURES); i++)
            if (g_str_equal(words[1], FIGURES[i].name))
                return FIGURES[i].append(out, sources, words + 2, error);
    }
    return error_set(error, "expected " OPENING " case ID -->, or rules, quirks or symbols");
}

/* Stops at another opening too, so that a forgotten closing never costs the text between. */
static bool skip_region(Text *rest, unsigned *number, GError **error) {
    Text line;
    for (unsigned count = 1; text_next_line(rest, &line); count++) {
        if (text_starts_with(line, OPENING))
            break;
        if (text_starts_with(line, CLOSING)) {
            *number += count;
            return true;
        }
    }
    return error_set(error, "this figure has no " CLOSING);
}

static bool refresh(GString *out, const Sources *sources, const char *path, Text rest,
                    GError **error) {
    Text line;
    for (unsigned number = 1; text_next_line(&rest, &line); number++) {
        text_append(out, line);
        g_string_append_c(out, '\n');
        if (!text_starts_with(line, OPENING))
            continue;
        if (!append_figure(out, sources, line, error) || !skip_region(&rest, &number, error)) {
            g_prefix_error(error, "%s:%u: ", path, number);
            return false;
        }
        g_string_append(out, "\n" CLOSING "\n");
    }
    return true;
}

static bool visit_page(const Sources *sources, const char *path, bool only_check, bool *stale,
                       GError **error) {
    g_autoptr(GString) page = files_read_text(path, MAX_PAGE_BYTES, error);
    if (!page)
        return false;
    if (!strstr(page->str, OPENING))
        return true;
    g_autoptr(GString) fresh = g_string_new(NULL);
    if (!refresh(fresh, sources, path, text_of_string(page), error))
        return false;
    if (g_string_equal(page, fresh))
        return true;
    if (only_check) {
        *stale = true;
        console_say("%s is out of date: run make docs", path);
        return true;
    }
    console_say("Updating %s", path);
    return pending_file_replace(path, text_of_string(fresh), error);
}

static bool visit_pages(char **words, bool *stale, GError **error) {
    bool only_check = g_strcmp0(*words, "--check") == 0;
    words += only_check;
    if (g_strv_length(words) < 3)
        return error_set(error, "usage: figures [--check] CASES GOLDEN PAGE...");
    g_autoptr(Suite) suite = suite_load(words[0], error);
    if (!suite)
        return false;
    Sources sources = {suite, words[1]};
    for (char **page = words + 2; *page; page++)
        if (!visit_page(&sources, *page, only_check, stale, error))
            return false;
    return true;
}

int main(int argc, char **argv) {
    g_autoptr(GError) error = NULL;
    bool stale = false;
    if (!visit_pages(argv + (argc > 0), &stale, &error)) {
        console_complain(error);
        return 2;
    }
    return console_finish() ? stale : 2;
}
