#include "report/github.h"

#include "base/console.h"
#include "base/files.h"
#include "report/scores.h"

#include <inttypes.h>
#include <string.h>

/* GitHub shows ten errors for a step, cuts each at 4,096 characters, and drops a summary
 * of more than 1 MiB. */
enum { MAX_ANNOTATIONS = 10, MAX_ANNOTATION_BYTES = 4096, MAX_SUMMARY_FAILURES = 50 };

static void append_escaped(GString *out, const char *text, const char *special) {
    for (; *text; text++)
        g_string_append_printf(out, strchr(special, *text) ? "%%%02X" : "%c", *text);
}

static void append_property(GString *out, const char *name, const char *value) {
    g_autofree char *safe = text_safe(value);
    g_string_append(out, name);
    append_escaped(out, safe, "%:,");
}

/* An annotation can point only at a file of the repository, by its path there. */
static char *path_in_workspace(const char *path) {
    const char *named = g_getenv("GITHUB_WORKSPACE");
    g_autofree char *workspace = g_canonicalize_filename(named ? named : ".", NULL);
    g_autofree char *full = g_canonicalize_filename(path, NULL);
    size_t size = strlen(workspace);
    return g_str_has_prefix(full, workspace) && full[size] == '/' ? g_strdup(full + size + 1)
                                                                  : NULL;
}

/* The command to run it again is the last line, so the cut is made above that. */
static void shorten(GString *message, size_t room) {
    static const char GAP[] = "%0A  [...]";
    const char *last_line = g_strrstr(message->str, "%0A");
    if (message->len <= room || !last_line || strlen(last_line) + strlen(GAP) > room)
        return;
    const char *cut =
        g_strrstr_len(message->str, (gssize)(room - strlen(last_line) - strlen(GAP)), "%0A");
    if (!cut)
        return;
    gssize start = cut - message->str;
    g_string_insert(g_string_erase(message, start, last_line - cut), start, GAP);
}

static void annotate(const Result *result) {
    g_autoptr(GString) line = g_string_new("::error ");
    g_autofree char *path =
        result->test_case->path ? path_in_workspace(result->test_case->path) : NULL;
    if (path) {
        append_property(line, "file=", path);
        g_string_append_printf(line, ",line=%" PRIu32 ",", result->test_case->line);
    }
    append_property(line, "title=", result->test_case->id);
    g_autofree char *message = g_strconcat(status_name(result->verdict.status), ": ",
                                           result->verdict.message, "\n", result->details, NULL);
    g_string_append(line, "::");
    g_autoptr(GString) escaped = g_string_new(NULL);
    g_autofree char *encoded = console_encode(g_strchomp(message));
    append_escaped(escaped, encoded, "%\n");
    shorten(escaped, MAX_ANNOTATION_BYTES - MIN(line->len, MAX_ANNOTATION_BYTES / 2));
    g_string_append(line, escaped->str);
    console_command(line->str);
}

/* It can start no list, link or emoji. Leaving these alone keeps the source easy to read. */
static bool is_harmless(const char *start, const char *at) {
    if (at == start + strspn(start, G_CSET_DIGITS))
        return at > start && strchr("/,.", *at) && g_ascii_isdigit(at[1]);
    if (*at == '.')
        return g_ascii_tolower(at[-1]) != 'w';
    return strchr("/-,;()'", *at) || (*at == ':' && at[1] == ' ');
}

/* Markdown takes a backslash before any punctuation to mean that it is only text. */
void github_append_text(GString *out, const char *text) {
    g_autofree char *safe = text_safe(text);
    for (const char *next = g_strstrip(safe); *next; next++) {
        if (g_ascii_ispunct(*next) && !is_harmless(safe, next))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *next);
    }
}

static void append_scores(GString *out, const char *title, GArray *scores) {
    if (scores->len > 0)
        g_string_append_printf(out, "\n| %s | Passed | |\n|---|--:|---|\n", title);
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = &g_array_index(scores, Score, i);
        g_autofree char *others = scores_describe_others(&score->tally);
        g_string_append(out, "| ");
        github_append_text(out, score->name);
        g_string_append_printf(out, " | %zu/%zu | %s |\n", score->tally.of[STATUS_PASS],
                               score->tally.total, others);
    }
    g_array_unref(scores);
}

/* The details are an indented code block, which nothing in them can close. */
static void append_failure(GString *out, const Result *result) {
    g_string_append(out, "\n### ");
    github_append_text(out, result->test_case->id);
    g_string_append_printf(out, "\n\n%s: ", status_name(result->verdict.status));
    github_append_text(out, result->verdict.message ? result->verdict.message : "");
    g_string_append(out, "\n\n");
    text_append_safe_lines(out, "    ", text_of(result->details ? result->details : ""));
}

bool github_report(const Results *results, GError **error) {
    if (!console_is_github())
        return true;
    g_autoptr(GString) summary = g_string_new("## rubecheck: ");
    g_autofree char *totals = scores_describe_run(results);
    g_autofree char *scope = scores_describe_scope(results);
    github_append_text(summary, results->scope.name ? results->scope.name : results->subject);
    g_string_append_printf(summary, "\n\n**%s**\n\n", totals);
    github_append_text(summary, scope);
    g_string_append_c(summary, '\n');
    append_scores(summary, "Topic", scores_by_topic(results));
    append_scores(summary, "Tag", scores_by_tag(results));
    size_t failures = 0;
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (!status_is_failure(result->verdict.status) || result->same_cause_id)
            continue;
        if (++failures <= MAX_ANNOTATIONS)
            annotate(result);
        if (failures <= MAX_SUMMARY_FAILURES)
            append_failure(summary, result);
    }
    if (failures > MAX_SUMMARY_FAILURES)
        g_string_append_printf(summary, "\nThe log lists %zu more.\n",
                               failures - MAX_SUMMARY_FAILURES);
    g_string_append_c(summary, '\n');
    const char *path = g_getenv("GITHUB_STEP_SUMMARY");
    return !path || !*path || files_append(path, text_of_string(summary), error);
}
