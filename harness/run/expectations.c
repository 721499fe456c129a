#include "run/expectations.h"

#include "base/decode.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/pending_file.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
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
} Line;

struct Expectations {
    char *path;
    GPtrArray *lines;
    GHashTable *by_id;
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
    if (status_find(take_last_word(&rest), &status)) {
        if (!status_is_failure(status) || status == STATUS_XPASS)
            return "a case can be expected to 'fail', 'crash' or 'timeout'";
        line->status = status;
        entry = rest;
    }
    g_autoptr(GString) id = g_string_new(NULL);
    if (!text_append_unescaped(id, entry))
        return "a backslash in an id is written \\\\, and any byte as \\xNN";
    line->id = g_strdup(id->str);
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

static uint64_t failing_frame(const Verdict *verdict) {
    return verdict->divergence.kind == DIVERGENCE_NONE ? ANY_FRAME : verdict->divergence.frame;
}

static void append_expectation(GString *out, Status status, uint64_t frame) {
    g_string_append(out, status_name(status));
    if (frame != ANY_FRAME)
        g_string_append_printf(out, " at frame %" PRIu64, frame);
}

void expectations_apply(const Expectations *expectations, const char *id, Verdict *verdict) {
    const Line *line = g_hash_table_lookup(expectations->by_id, id);
    if (!line || verdict->status == STATUS_SKIP)
        return;
    bool has_failed = status_is_failure(verdict->status);
    bool is_earlier = line->frame != ANY_FRAME && failing_frame(verdict) < line->frame;
    bool is_worse = verdict->status != STATUS_FAIL && verdict->status != line->status;
    if (has_failed && !is_earlier && !is_worse) {
        verdict->status = STATUS_XFAIL;
        return;
    }
    g_autoptr(GString) message = g_string_new(has_failed ? verdict->message : "it passes now");
    g_string_append(message, ", but ");
    text_append_safe(message, text_of(expectations->path));
    g_string_append_printf(message, ":%u expects it to ", line->number);
    append_expectation(message, line->status, line->frame);
    g_free(verdict->message);
    verdict->message = g_strdup(message->str);
    if (!has_failed)
        verdict->status = STATUS_XPASS;
}

GPtrArray *expectations_unknown_ids(const Expectations *expectations, const Suite *suite) {
    GPtrArray *messages = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < expectations->lines->len; i++) {
        const Line *line = expectations->lines->pdata[i];
        if (line->id && !suite_find(suite, line->id))
            g_ptr_array_add(messages, g_strdup_printf("%s:%u: there is no case '%.200s'",
                                                      expectations->path, line->number, line->id));
    }
    return messages;
}

static void append_entry(GString *out, const Result *result, const char *comment) {
    g_autoptr(GString) id = g_string_new(result->test_case->id);
    g_string_replace(id, "\\", "\\\\", 0);
    g_string_replace(id, "#", "\\x23", 0);
    g_string_replace(id, " ", "\\x20", 0);
    text_append_safe(out, text_of_string(id));
    g_string_append(out, "  ");
    append_expectation(out, result->verdict.status, failing_frame(&result->verdict));
    g_string_append_printf(out, "%s\n", comment);
}

static GString *revise(const Expectations *old, const Results *results) {
    g_autoptr(GHashTable) checked = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < results->all->len; i++)
        if (results_at(results, i)->verdict.status != STATUS_SKIP)
            g_hash_table_insert(checked, results_at(results, i)->test_case->id,
                                results_at(results, i));
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < old->lines->len; i++) {
        const Line *line = old->lines->pdata[i];
        const Result *result = line->id ? g_hash_table_lookup(checked, line->id) : NULL;
        if (!result)
            g_string_append_printf(text, "%s\n", line->text);
        else if (status_is_failure(result->verdict.status))
            append_entry(text, result, line->text + line->comment_at);
    }
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (status_is_failure(result->verdict.status) &&
            !g_hash_table_contains(old->by_id, result->test_case->id))
            append_entry(text, result, "");
    }
    return text;
}

static Expectations *rewrite(const char *path, const char *target, const Results *results,
                             GError **error) {
    g_autoptr(Expectations) old = g_file_test(path, G_FILE_TEST_EXISTS)
                                      ? expectations_load(path, error)
                                      : expectations_parse(path, text_of(HEADING), error);
    g_autoptr(GString) text = old ? revise(old, results) : NULL;
    if (!text || !pending_file_replace(target, text_of_string(text), error))
        return NULL;
    return expectations_parse(path, text_of_string(text), error);
}

/* The folder is locked meanwhile, so that shards that finish together keep each other's entries. */
Expectations *expectations_update(const char *path, const Results *results, GError **error) {
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        error_set(error, "%s: cannot be updated: it is not an ordinary file", path);
        return NULL;
    }
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(real ? real : path);
    int lock = open(folder, O_RDONLY | O_CLOEXEC);
    if (lock >= 0)
        flock(lock, LOCK_EX);
    Expectations *updated = rewrite(path, real ? real : path, results, error);
    if (lock >= 0)
        close(lock);
    return updated;
}
