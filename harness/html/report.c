/* Turns results into the Report of page/data.d.ts. */
#include "html/report.h"

#include "base/interrupt.h"
#include "base/limits.h"
#include "html/excerpt.h"
#include "html/page.h"
#include "report/diagnosis.h"
#include "report/scores.h"

#include <inttypes.h>
#include <string.h>

/* docs/player.md states each of these. */
enum {
    PAGE_BYTES = 8 * MEBIBYTE,
    FAILURE_BYTES = MEBIBYTE / 2,
    EXAMPLE_BYTES = MEBIBYTE / 32,
    MOST_PLAYED = 2000,
    MOST_TEXT_BYTES = 8000,
};

/* Lines stay lines; whatever else cannot be printed is spelled out. */
static void set_text(json_t *object, const char *name, Text text) {
    g_autoptr(GString) safe = g_string_new(NULL);
    Text rest = {text.data, MIN(text.size, MOST_TEXT_BYTES)};
    for (Text line; text_next_line(&rest, &line);) {
        text_append_safe(safe, line);
        g_string_append(safe, line.data + line.size < rest.data ? "\n" : "");
    }
    size_t cut = text.size - MIN(text.size, MOST_TEXT_BYTES);
    if (cut > 0)
        g_string_append_printf(safe, "\n[%zu more byte%s left out]", cut, text_plural(cut));
    if (safe->len > 0)
        json_object_set_new(object, name, json_string(safe->str));
}

static void set_string(json_t *object, const char *name, const char *string) {
    if (string)
        set_text(object, name, text_of(string));
}

static void add_language(json_t *languages, const rube_language_info *language) {
    if (json_object_get(languages, language->name))
        return;
    json_t *rules = json_array();
    for (const rube_rule *rule = language->rules; rule < language->rules + language->rule_count;
         rule++)
        json_array_append_new(rules, json_pack("[ss]", rule->name, rule->meaning));
    json_t *kinds = json_object();
    for (size_t i = 0; i < language->symbol_count; i++)
        for (const char *at = language->symbols[i].characters; *at; at++)
            json_object_set_new(kinds, (char[]){*at, '\0'},
                                json_string(rube_kind_name(language->symbols[i].kind)));
    json_object_set_new(languages, language->name,
                        json_pack("{ss sb so so}", "title", language->title, "isGrid",
                                  language->is_grid, "rules", rules, "kinds", kinds));
}

static json_t *report_new(const char *title, const char *subject) {
    json_t *report = json_pack("{ss s{} s[] s[] s[]}", "version", RUBE_VERSION, "languages",
                               "causes", "entries", "notes");
    set_string(report, "title", title);
    set_string(report, "implementation", subject);
    return report;
}

static json_t *add_entry(json_t *list, const char *id, const Verdict *verdict) {
    json_t *entry = json_object();
    set_string(entry, "id", id);
    json_array_append_new(list, entry);
    if (!verdict)
        return entry;
    const Divergence *divergence = &verdict->divergence;
    set_string(entry, "status", status_name(verdict->status));
    set_string(entry, "message", verdict->message);
    if (verdict->errors)
        json_object_set_new(entry, "stderr", json_of_text(verdict->errors));
    if (divergence->kind != DIVERGENCE_NONE)
        json_object_set_new(
            entry, "divergence",
            excerpt_place((Focus){divergence->frame, divergence->row, divergence->column}));
    return entry;
}

/* The same text may run differently at another size, or with a final newline. */
static void describe_program(json_t *entry, const Case *test_case) {
    Text program = text_of_bytes(test_case->program);
    set_text(entry, "program", program);
    const char *shown = json_text(entry, "program");
    if (shown && text_is(program, shown) && test_case->width == 0 && !test_case->input)
        json_object_set_new(entry, "isExact", json_true());
    g_autoptr(GString) needs = g_string_new(NULL);
    if (test_case->width > 0)
        g_string_printf(needs, ", size %" PRIu32 "x%" PRIu32, test_case->width, test_case->height);
    if (program.size > 0 && program.data[program.size - 1] != '\n')
        g_string_append(needs, ", with no final newline");
    set_string(entry, "needs", needs->str);
}

static void append_printf_command(GString *out, GBytes *bytes) {
    Text text = text_of_bytes(bytes);
    g_string_append(out, "printf '");
    for (size_t i = 0; i < text.size; i++) {
        uint8_t byte = (uint8_t)text.data[i];
        bool is_plain = g_ascii_isprint(byte) && !strchr(i == 0 ? "-'%\\" : "'%\\", byte);
        g_string_append_printf(out, byte == '\n' ? "\\n" : is_plain ? "%c" : "\\%03o", byte);
    }
    g_string_append_c(out, '\'');
}

/* The command holds the program's very bytes, and writes over no file of the reader's. */
static void set_reproduction(json_t *entry, const Case *test_case, const Report *run) {
    if (!run->command_for || !run->check->actual.implementation)
        return;
    g_autoptr(GString) verb = g_string_new(NULL);
    g_string_printf(verb, "diff --frames %" PRIu64, test_case->frames);
    if (test_case->width > 0)
        g_string_append_printf(verb, " --size %" PRIu32 "x%" PRIu32, test_case->width,
                               test_case->height);
    if (test_case->input) {
        append_printf_command(g_string_append(verb, " --input <("), test_case->input);
        g_string_append_c(verb, ')');
    }
    Case piped = *test_case;
    piped.id = (char[]){"-"};
    g_autofree char *diff = run->command_for(run->options, verb->str, &piped);
    g_autoptr(GString) command = g_string_new(NULL);
    append_printf_command(command, test_case->program);
    g_string_append_printf(command, " | %s", diff);
    json_object_set_new(entry, "reproduce", json_of_text(command->str));
}

static void describe_case(json_t *report, json_t *entry, const Case *test_case) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    add_language(json_object_get(report, "languages"), language);
    set_string(entry, "language", language->name);
    set_string(entry, "dialect", rube_dialect_name(test_case->dialect));
    set_string(entry, "about", test_case->about);
    describe_program(entry, test_case);
    set_text(entry, "input", text_of_bytes(test_case->input));
}

void html_of_playback(GString *out, const Playback *playback, const char *subject) {
    json_t *report = report_new(playback->test_case->id, subject);
    json_t *entry =
        add_entry(json_object_get(report, "entries"), playback->test_case->id, playback->verdict);
    describe_case(report, entry, playback->test_case);
    json_object_set_new(entry, "excerpt", excerpt_of(playback, PAGE_BYTES));
    page_write(out, report);
}

/* NULL if there are none to show, as for a result that was read back from another report. */
static FrameStream *open_expected(const Result *result, const Check *check) {
    if (check && result->shrunk)
        return source_open(&(Source){.implementation = check->expected.implementation},
                           result->shrunk->test_case);
    if (result->expected_frames)
        return frame_log_open(result->expected_frames);
    bool has_frames = check && result->verdict.status != STATUS_XPASS;
    return has_frames ? source_open(&check->expected, result->test_case) : NULL;
}

/* A failure with about `size` bytes of frames, which are its shrunken program's if it has one. */
static json_t *add_played(json_t *report, const char *list, const Result *result, const Report *run,
                          size_t size) {
    const Shrunk *shrunk = run->check ? result->shrunk : NULL;
    const Case *test_case = shrunk ? shrunk->test_case : result->test_case;
    const Verdict *verdict = shrunk ? &shrunk->verdict : &result->verdict;
    json_t *entry = add_entry(json_object_get(report, list), result->test_case->id, verdict);
    if (run->check)
        describe_case(report, entry, test_case);
    if (shrunk) {
        set_reproduction(entry, test_case, run);
        json_object_set_new(entry, "isShrunk", json_true());
        set_string(entry, "about",
                   shrunk->is_unfinished
                       ? "A part of this generated case. The time for shrinking it ran out."
                       : "This generated case, shrunk to a small program that fails too.");
    }
    g_autoptr(FrameStream) expected = open_expected(result, run->check);
    if (!expected) {
        set_string(entry, "details", result->details);
        return entry;
    }
    g_autoptr(Playback) playback =
        playback_of_failure(test_case, expected, verdict, HTML_FRAME_BUDGET);
    json_object_set_new(entry, "excerpt", excerpt_of(playback, size));
    set_string(entry, "remarks", shrunk ? shrunk->rule : result->rule);
    return entry;
}

/* Generated failures with one cause share the frames of the first. */
static bool needs_frames(const Result *result) {
    return status_is_failure(result->verdict.status) && !result->same_cause_id;
}

/* Every failure is an entry. Those that need frames share the room that is left equally. */
static void add_failures(json_t *report, const Report *run) {
    const Results *results = run->results;
    json_t *entries = json_object_get(report, "entries");
    size_t needed = 0;
    for (guint i = 0; i < results->all->len; i++)
        needed += needs_frames(results_at(results, i));
    size_t added = 0, room = PAGE_BYTES, most = MIN(needed, MOST_PLAYED);
    for (guint i = 0; i < results->all->len && !interrupt_requested(); i++) {
        const Result *result = results_at(results, i);
        if (!status_is_failure(result->verdict.status))
            continue;
        json_t *entry;
        if (needs_frames(result) && added < most && room > 0) {
            size_t share = room / (most - added++);
            entry = add_played(report, "entries", result, run, MIN(share, FAILURE_BYTES));
            size_t taken = page_size_of(entry);
            room -= MIN(room, taken);
        } else {
            entry = add_entry(entries, result->test_case->id, &result->verdict);
            json_object_del(entry, "stderr");
        }
        set_string(entry, "rerun", result->rerun);
        set_string(entry, "sameAs", result->same_cause_id);
    }
    if (added < needed)
        json_array_append_new(json_object_get(report, "notes"),
                              json_sprintf("Only the first %zu entries have their frames here. "
                                           "Select fewer cases to play the other %zu.",
                                           added, needed - added));
}

static void set_scope(json_t *report, const Results *results) {
    g_autofree char *sentences = scores_describe_scope(results);
    g_autoptr(GString) scope = g_string_new(sentences);
    g_autoptr(GArray) reasons = scores_by_reason(results);
    for (guint i = 0; i < reasons->len; i++) {
        const Score *reason = &g_array_index(reasons, Score, i);
        g_autofree char *counts = scores_describe_others(&reason->tally);
        g_string_append_printf(scope, "\n%s: %s", counts, reason->name);
    }
    set_string(report, "scope", scope->str);
}

static json_t *count_by_status(const Tally *tally) {
    json_t *counts = json_object();
    for (Status status = 0; status < STATUS_COUNT; status++)
        json_object_set_new(counts, status_name(status),
                            json_integer((json_int_t)tally->of[status]));
    return counts;
}

static void add_cause(json_t *report, const Cause *cause, guint number, const Report *run) {
    g_autofree char *gain = presentation_describe_gain(cause);
    Result example = {.test_case = cause->example.from->test_case, .shrunk = cause->example.shrunk};
    json_t *entry = add_played(report, "causes", &example, run, EXAMPLE_BYTES);
    json_object_set_new(entry, "id", json_sprintf("cause-%u", number));
    set_string(entry, "rerun", cause->example.from->rerun);
    json_t *ids = json_array();
    for (guint i = 0; i < cause->failures->len; i++) {
        const Result *failure = cause->failures->pdata[i];
        g_autofree char *safe = text_safe(failure->test_case->id);
        json_array_append_new(ids, json_string(safe));
    }
    json_object_set_new(entry, "cause",
                        json_pack("{si ss ss ss ss* so sI}", "number", number, "title",
                                  cause->title, "gain", gain, "text", cause->text, "docs",
                                  cause->docs, "failures", ids, "wouldPass",
                                  (json_int_t)cause->would_pass));
}

void html_of_report(GString *out, const Report *run) {
    const Results *results = run->results;
    /* A program that is no case of a suite has no topic, so its page is its player alone. */
    const Result *only = results->all->len == 1 ? results_at(results, 0) : NULL;
    bool is_alone = only && !only->test_case->path && status_is_failure(only->verdict.status);
    g_autofree char *title =
        is_alone ? g_strdup(only->test_case->id) : scores_describe_run(results);
    json_t *report = report_new(title, results->subject);
    if (!is_alone) {
        json_object_set_new(report, "topics",
                            scores_as_json(scores_by_topic(results), count_by_status));
        set_scope(report, results);
    }
    for (guint i = 0; run->diagnosis && i < run->diagnosis->causes->len; i++)
        add_cause(report, run->diagnosis->causes->pdata[i], i + 1, run);
    if (run->diagnosis)
        json_object_set_new(report, "summary", json_of_strings(run->diagnosis->summary));
    add_failures(report, run);
    page_write(out, report);
}

void html_of_comparison(GString *out, json_t *comparison) {
    json_t *report = report_new(json_text(comparison, "summary"), NULL);
    json_object_set(report, "notes", json_object_get(comparison, "warnings"));
    json_object_set(report, "comparison", comparison);
    page_write(out, report);
}
