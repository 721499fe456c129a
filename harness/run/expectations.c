#include "run/expectations.h"

#include "base/decode.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/pending_file.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char HEADING[] = "# Expected failures: an id, then how the case fails. "
                              "See rubecheck run --help.\n";
static const uint64_t ANY_FRAME = UINT64_MAX;

/* One line of the file. A blank line or a comment has no id. */
typedef struct {
    char *text;
    size_t comment_at; /* where the blanks before a comment start, or the text's length */
    guint number;
    char *id;
    Status status;
    uint64_t frame;
    bool is_flaky; /* it may pass, or fail in any way */
    bool has_wildcard, is_pattern;
    size_t selectable; /* of a pattern: its cases that the selection's filters allow */
} Line;

struct Expectations {
    char *path;
    GPtrArray *lines;
    GHashTable *by_id; /* the line for each case, its own or a pattern's */
};

static void free_line(void *data) {
    Line *line = data;
    g_free(line->text);
    g_free(line->id);
    g_free(line);
}

void expectations_free(Expectations *expectations) {
    if (!expectations)
        return;
    g_free(expectations->path);
    g_ptr_array_unref(expectations->lines);
    g_hash_table_unref(expectations->by_id);
    g_free(expectations);
}

static Text before_comment(Text text) {
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] == '#' && (i == 0 || g_ascii_isspace(text.data[i - 1])))
            return text_trim_end((Text){text.data, i});
    return text;
}

/* Takes the last word off a text that has more than one. */
static Text take_last_word(Text *text) {
    size_t start = text->size;
    while (start > 0 && !g_ascii_isspace(text->data[start - 1]))
        start--;
    if (start == 0)
        return text_of("");
    Text word = text_after(*text, start);
    *text = text_trim_end((Text){text->data, start});
    return word;
}

/* An id may hold spaces, so an entry is read from its end. Returns what is wrong, or NULL. */
static const char *read_entry(Line *line, Text entry) {
    Text rest = entry, number = take_last_word(&rest);
    if (text_is(take_last_word(&rest), "frame") && text_is(take_last_word(&rest), "at")) {
        if (!text_to_number(number, MAX_FRAMES + 1, &line->frame))
            return "the frame must be a whole number in plain digits";
        entry = rest;
    }
    Status status;
    rest = entry;
    Text manner = take_last_word(&rest);
    if (text_is(manner, "flaky")) {
        line->is_flaky = true;
        entry = rest;
    } else if (status_find(manner, &status)) {
        if (!status_is_failure(status) || status == STATUS_XPASS)
            return "a case can be expected to 'fail', 'crash' or 'timeout', or be 'flaky'";
        line->status = status;
        entry = rest;
    }
    g_autoptr(GString) id = g_string_new(NULL);
    if (!text_append_unescaped(id, entry))
        return "a backslash in an id is written \\\\, and any byte as \\xNN";
    line->id = g_strdup(id->str);
    for (size_t i = 0; i < entry.size; i++)
        line->has_wildcard |= strchr("*?[", entry.data[i]) != NULL;
    return NULL;
}

static bool add_line(Expectations *expectations, Text text, GError **error) {
    Line *line = g_new(Line, 1);
    Text entry = before_comment(text);
    *line = (Line){
        .text = g_strndup(text.data, text.size),
        .comment_at = entry.size,
        .number = expectations->lines->len + 1,
        .status = STATUS_FAIL,
        .frame = ANY_FRAME,
    };
    g_ptr_array_add(expectations->lines, line);
    if (memchr(text.data, '\0', text.size))
        return error_set(error, "%s:%u: a NUL byte: this is not a text file", expectations->path,
                         line->number);
    entry = text_trim(entry);
    if (entry.size == 0)
        return true;
    const char *mistake = read_entry(line, entry);
    if (mistake)
        return error_set(error, "%s:%u: %s", expectations->path, line->number, mistake);
    const Line *first = g_hash_table_lookup(expectations->by_id, line->id);
    if (first)
        return error_set(error, "%s:%u: duplicate entry: %.200s is also on line %u",
                         expectations->path, line->number, line->id, first->number);
    g_hash_table_insert(expectations->by_id, line->id, line);
    return true;
}

Expectations *expectations_parse(const char *path, Text content, GError **error) {
    g_autoptr(GString) text = decode_text(path, content, error);
    if (!text)
        return NULL;
    g_autoptr(Expectations) expectations = g_new(Expectations, 1);
    *expectations = (Expectations){
        .path = g_strdup(path),
        .lines = g_ptr_array_new_with_free_func(free_line),
        .by_id = g_hash_table_new(g_str_hash, g_str_equal),
    };
    for (Text rest = text_of_string(text), line; text_next_line(&rest, &line);) {
        if (expectations->lines->len == MAX_EXPECTATION_LINES) {
            error_set(error, "%s: over the limit of %d lines", path, MAX_EXPECTATION_LINES);
            return NULL;
        }
        if (!add_line(expectations, line, error))
            return NULL;
    }
    return g_steal_pointer(&expectations);
}

Expectations *expectations_load(const char *path, GError **error) {
    g_autoptr(GBytes) content = files_read(path, MAX_TEXT_FILE_BYTES, error);
    return content ? expectations_parse(path, text_of_bytes(content), error) : NULL;
}

static const Line *line_for(const Expectations *expectations, const char *id) {
    return expectations ? g_hash_table_lookup(expectations->by_id, id) : NULL;
}

static uint64_t failing_frame(const Verdict *verdict) {
    return verdict->divergence.kind == DIVERGENCE_NONE ? ANY_FRAME : verdict->divergence.frame;
}

static void append_expectation(GString *out, const char *manner, uint64_t frame) {
    g_string_append(out, manner);
    if (frame != ANY_FRAME)
        g_string_append_printf(out, " at frame %" PRIu64, frame);
}

/* The failure is no earlier and no worse than the line says. */
static bool foresees(const Line *line, const Verdict *verdict) {
    return (line->frame == ANY_FRAME || failing_frame(verdict) >= line->frame) &&
           (line->is_flaky || (!verdict->is_flaky && (verdict->status == STATUS_FAIL ||
                                                      verdict->status == line->status)));
}

void expectations_apply(const Expectations *expectations, const char *id, Verdict *verdict) {
    const Line *line = line_for(expectations, id);
    bool has_failed = status_is_failure(verdict->status);
    if (!line || verdict->status == STATUS_SKIP ||
        ((line->is_pattern || line->is_flaky) && !has_failed))
        return;
    if (has_failed && foresees(line, verdict)) {
        verdict->status = STATUS_XFAIL;
        return;
    }
    g_autoptr(GString) message = g_string_new(has_failed ? verdict->message : "it passes now");
    g_string_append(message, ", but ");
    text_append_safe(message, text_of(expectations->path));
    g_string_append_printf(message, ":%u expects it to ", line->number);
    append_expectation(message, line->is_flaky ? "be flaky" : status_name(line->status),
                       line->frame);
    g_free(verdict->message);
    verdict->message = g_strdup(message->str);
    if (!has_failed)
        verdict->status = STATUS_XPASS;
}

bool expectations_list(const Expectations *expectations, const char *id) {
    return line_for(expectations, id) != NULL;
}

bool expectations_foresee_crash(const Expectations *expectations, const char *id) {
    const Line *line = line_for(expectations, id);
    return line && (line->status == STATUS_CRASH || line->is_flaky);
}

/* Returns whether it matches any case. */
static bool spread_pattern(Expectations *expectations, Line *line, const Suite *suite,
                           const Selection *selection) {
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        if (!select_matches(line->id, test_case->id))
            continue;
        line->is_pattern = true;
        if (expectations_list(expectations, test_case->id))
            continue;
        g_hash_table_insert(expectations->by_id, test_case->id, line);
        line->selectable += select_allows(selection, test_case);
    }
    return line->is_pattern;
}

GPtrArray *expectations_resolve(Expectations *expectations, const Suite *suite,
                                const Selection *selection) {
    GPtrArray *messages = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < expectations->lines->len; i++) {
        Line *line = expectations->lines->pdata[i];
        if (line->id && !suite_find(suite, line->id) &&
            !(line->has_wildcard && spread_pattern(expectations, line, suite, selection)))
            g_ptr_array_add(messages, g_strdup_printf("%s:%u: there is no case '%.200s'",
                                                      expectations->path, line->number, line->id));
    }
    return messages;
}

void expectations_note_patterns(const Expectations *expectations, const Results *results) {
    for (guint i = 0; i < results->all->len; i++) {
        Result *result = results_at(results, i);
        const Line *line = line_for(expectations, result->test_case->id);
        if (!line || !line->is_pattern || line->is_flaky || line->selectable == 0)
            continue;
        g_autofree char *text = text_safe(line->id), *path = text_safe(expectations->path);
        g_autofree char *place = g_strdup_printf("line %u of %s", line->number, path);
        result->pattern.text = g_intern_string(text);
        result->pattern.place = g_intern_string(place);
        result->pattern.cases = line->selectable;
    }
}

/* The set of the patterns whose cases are all there, with some passed and none failed. */
static GHashTable *find_outdated(const Results *results) {
    g_autoptr(GHashTable) tallies = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    GHashTable *outdated = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        const char *text = result->pattern.text;
        if (!text)
            continue;
        Tally *tally = g_hash_table_lookup(tallies, text);
        if (!tally)
            g_hash_table_insert(tallies, g_strdup(text), tally = g_new0(Tally, 1));
        tally_add(tally, result);
        if (tally->failed + tally->of[STATUS_XFAIL] > 0)
            g_hash_table_remove(outdated, text);
        else if (tally->total >= result->pattern.cases && tally->total > tally->of[STATUS_SKIP])
            g_hash_table_add(outdated, g_strdup(text));
    }
    return outdated;
}

GPtrArray *expectations_judge_patterns(const Results *results) {
    GPtrArray *firsts = g_ptr_array_new();
    g_autoptr(GHashTable) outdated = find_outdated(results);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < results->all->len; i++) {
        Result *result = results_at(results, i);
        const char *text = result->pattern.text;
        if (!text || !g_hash_table_contains(outdated, text) ||
            result->verdict.status == STATUS_SKIP)
            continue;
        g_free(result->verdict.message);
        result->verdict.status = STATUS_XPASS;
        result->verdict.message =
            g_strdup_printf("all of %s passes now: delete %s", text, result->pattern.place);
        if (g_hash_table_add(seen, g_strdup(text)))
            g_ptr_array_add(firsts, result);
    }
    return firsts;
}

static void append_id(GString *out, const char *raw) {
    g_autoptr(GString) id = g_string_new(raw);
    g_string_replace(id, "\\", "\\\\", 0);
    for (const char *special = "# *?["; *special; special++) {
        g_autofree char *escape = g_strdup_printf("\\x%02x", *special);
        g_string_replace(id, (char[]){*special, '\0'}, escape, 0);
    }
    text_append_safe(out, text_of_string(id));
}

static void append_entry(GString *out, const Result *result, const char *comment) {
    const Verdict *verdict = &result->verdict;
    append_id(out, result->test_case->id);
    append_expectation(g_string_append(out, "  "),
                       verdict->is_flaky ? "flaky" : status_name(verdict->status),
                       verdict->is_flaky ? ANY_FRAME : failing_frame(verdict));
    g_string_append_printf(out, "%s\n", comment);
}

/* Appends a pattern if every case under the topic that could be selected has run and failed. */
static void append_if_all_failed(GString *out, const char *topic, const Suite *suite,
                                 const Selection *selection, const Results *results) {
    size_t selectable = 0;
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        selectable += select_matches(topic, test_case->id) && select_allows(selection, test_case);
    }
    Tally tally = {0};
    for (guint i = 0; i < results->all->len; i++)
        if (select_matches(topic, results_at(results, i)->test_case->id))
            tally_add(&tally, results_at(results, i));
    if (tally.total < selectable || tally.failed < MAX(2, tally.total - tally.of[STATUS_SKIP]))
        return;
    Status manner = STATUS_FAIL;
    for (Status status = STATUS_CRASH; status <= STATUS_TIMEOUT; status++)
        manner = tally.of[status] == tally.failed ? status : manner;
    append_id(out, topic);
    g_string_append_printf(out, "/*  %s\n", status_name(manner));
}

static Expectations *start_file(const char *path, const Suite *suite, const Selection *selection,
                                const Results *results, GError **error) {
    g_autoptr(GString) text = g_string_new(HEADING);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < results->all->len; i++) {
        g_autofree char *topic = g_path_get_dirname(results_at(results, i)->test_case->id);
        if (g_hash_table_add(seen, g_strdup(topic)) && !strpbrk(topic, "*?[\\"))
            append_if_all_failed(text, topic, suite, selection, results);
    }
    return expectations_parse(path, text_of_string(text), error);
}

static GString *revise(const Expectations *old, const Results *results) {
    g_autoptr(GHashTable) checked = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < results->all->len; i++)
        if (results_at(results, i)->verdict.status != STATUS_SKIP)
            g_hash_table_insert(checked, results_at(results, i)->test_case->id,
                                results_at(results, i));
    expectations_note_patterns(old, results);
    g_autoptr(GHashTable) outdated = find_outdated(results);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < old->lines->len; i++) {
        const Line *line = old->lines->pdata[i];
        const Result *result = line->id ? g_hash_table_lookup(checked, line->id) : NULL;
        g_autofree char *pattern = line->is_pattern ? text_safe(line->id) : NULL;
        if (pattern && g_hash_table_contains(outdated, pattern))
            continue;
        if (!result || (line->is_flaky && (!status_is_failure(result->verdict.status) ||
                                           foresees(line, &result->verdict))))
            g_string_append_printf(text, "%s\n", line->text);
        else if (status_is_failure(result->verdict.status))
            append_entry(text, result, line->text + line->comment_at);
    }
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        const Line *line = line_for(old, result->test_case->id);
        if (status_is_failure(result->verdict.status) &&
            (!line || (line->is_pattern && !foresees(line, &result->verdict))))
            append_entry(text, result, "");
    }
    return text;
}

static Expectations *resolved(Expectations *expectations, const Suite *suite,
                              const Selection *selection) {
    if (expectations)
        g_ptr_array_unref(expectations_resolve(expectations, suite, selection));
    return expectations;
}

static Expectations *rewrite(const char *path, const char *target, const Suite *suite,
                             const Selection *selection, const Results *results, GError **error) {
    g_autoptr(Expectations) old = g_file_test(path, G_FILE_TEST_EXISTS)
                                      ? expectations_load(path, error)
                                      : start_file(path, suite, selection, results, error);
    g_autoptr(GString) text = old ? revise(resolved(old, suite, selection), results) : NULL;
    if (!text || !pending_file_replace(target, text_of_string(text), error))
        return NULL;
    return resolved(expectations_parse(path, text_of_string(text), error), suite, selection);
}

/* The folder is locked meanwhile, so that shards that finish together keep each other's entries. */
Expectations *expectations_update(const char *path, const Suite *suite, const Selection *selection,
                                  const Results *results, GError **error) {
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        error_set(error, "%s: cannot be updated: it is not an ordinary file", path);
        return NULL;
    }
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    int lock = files_lock_folder(folder);
    Expectations *updated = rewrite(path, real ? real : path, suite, selection, results, error);
    if (lock >= 0)
        close(lock);
    return updated;
}
