/* Turns results into the Report of page/data.d.ts. */
#include "html/report.h"

#include "base/interrupt.h"
#include "base/limits.h"
#include "html/excerpt.h"
#include "html/page.h"
#include "report/diagnosis.h"
#include "report/scores.h"

/* docs/player.md states each of these. */
enum {
    PAGE_BYTES = 8 * MEBIBYTE,
    FAILURE_BYTES = MEBIBYTE / 2,
    EXAMPLE_BYTES = MEBIBYTE / 32,
    MOST_FAILURES = 2000,
    MOST_TEXT_BYTES = 8000,
};

/* Lines stay lines; whatever else cannot be printed is spelled out. */
static void set_text(json_t *object, const char *name, Text text) {
    g_autoptr(GString) safe = g_string_new(NULL);
    Text rest = {text.data, MIN(text.size, MOST_TEXT_BYTES)};
    for (Text line; text_next_line(&rest, &line);) {
        text_append_safe(safe, line);
        g_string_append(safe, rest.size > 0 ? "\n" : "");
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
    json_object_set_new(languages, language->name,
                        json_pack("{ss sb so}", "title", language->title, "isGrid",
                                  language->is_grid, "rules", rules));
}

static json_t *report_new(const char *title, const char *subject) {
    json_t *report = json_pack("{ss s{} s[] s[] s[]}", "version", RUBE_VERSION, "languages",
                               "causes", "entries", "notes");
    set_string(report, "title", title);
    set_string(report, "implementation", subject);
    return report;
}

static json_t *add_entry(json_t *list, const char *id, const Verdict *verdict) {
    json_t *entry = json_pack("{so}", "id", json_of_text(id));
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

static void describe_case(json_t *report, json_t *entry, const Case *test_case) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    add_language(json_object_get(report, "languages"), language);
    set_string(entry, "language", language->name);
    set_string(entry, "dialect", rube_dialect_name(test_case->dialect));
    set_string(entry, "about", test_case->about);
    set_text(entry, "program", text_of_bytes(test_case->program));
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
    if (result->expected_frames)
        return frame_log_open(result->expected_frames);
    bool has_frames = check && result->verdict.status != STATUS_XPASS;
    return has_frames ? source_open(&check->expected, result->test_case) : NULL;
}

static void set_excerpt(json_t *entry, const Case *test_case, FrameStream *expected,
                        const Verdict *verdict, size_t size) {
    g_autoptr(Playback) playback =
        playback_of_failure(test_case, expected, verdict, HTML_FRAME_BUDGET);
    json_object_set_new(entry, "excerpt", excerpt_of(playback, size));
}

static json_t *add_reduced(json_t *report, const char *list, const char *id, const Reduced *reduced,
                           size_t size) {
    json_t *entry = add_entry(json_object_get(report, list), id, &reduced->verdict);
    describe_case(report, entry, reduced->test_case);
    g_autoptr(FrameStream) expected = source_open(&(Source){0}, reduced->test_case);
    set_excerpt(entry, reduced->test_case, expected, &reduced->verdict, size);
    json_object_set_new(entry, "isReduced", json_true());
    return entry;
}

static json_t *add_whole(json_t *report, const Result *result, const Check *check, size_t size) {
    json_t *entry =
        add_entry(json_object_get(report, "entries"), result->test_case->id, &result->verdict);
    if (check)
        describe_case(report, entry, result->test_case);
    g_autoptr(FrameStream) expected = open_expected(result, check);
    if (expected) {
        set_string(entry, "remarks", result->rule);
        set_excerpt(entry, result->test_case, expected, &result->verdict, size);
    } else {
        set_string(entry, "details", result->details);
    }
    return entry;
}

/* Returns the bytes that it takes. */
static size_t add_failure(json_t *report, const Result *result, const Check *check, size_t size) {
    const Reduced *reduced = check ? result->reduced : NULL;
    json_t *entry = reduced ? add_reduced(report, "entries", result->test_case->id, reduced, size)
                            : add_whole(report, result, check, size);
    if (reduced) {
        set_string(entry, "about",
                   reduced->is_unfinished
                       ? "A part of this generated case. The time for shrinking it ran out."
                       : "This generated case, shrunk to a small program that fails too.");
        set_string(entry, "remarks", reduced->rule);
    }
    set_string(entry, "rerun", result->rerun);
    if (result->same_cause_count > 0)
        json_object_set_new(entry, "alike", json_integer((json_int_t)result->same_cause_count));
    return page_size_of(entry);
}

/* Generated failures with one cause are one entry. */
static bool is_listed(const Result *result) {
    return status_is_failure(result->verdict.status) && result->same_cause_as == 0;
}

/* Each gets an equal share of the room that is left. */
static void add_failures(json_t *report, const Results *results, const Check *check) {
    size_t failed = 0;
    for (guint i = 0; i < results->all->len; i++)
        failed += is_listed(results_at(results, i));
    size_t added = 0, room = PAGE_BYTES, most = MIN(failed, MOST_FAILURES);
    for (guint i = 0; added < most && room > 0 && !interrupt_requested(); i++) {
        const Result *result = results_at(results, i);
        if (!is_listed(result))
            continue;
        size_t taken =
            add_failure(report, result, check, MIN(room / (most - added), FAILURE_BYTES));
        room -= MIN(room, taken);
        added++;
    }
    json_t *notes = json_object_get(report, "notes");
    if (added < failed)
        json_array_append_new(notes,
                              json_sprintf("Only the first %zu of the %zu failures are here. "
                                           "Select fewer cases to see the others.",
                                           added, failed));
    if (results->not_run > 0)
        json_array_append_new(
            notes, json_sprintf("The run stopped early: %zu more were not run.", results->not_run));
}

static json_t *topics_of(const Results *results) {
    g_autoptr(GArray) scores = scores_by_topic(results);
    json_t *topics = json_array();
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = &g_array_index(scores, Score, i);
        json_t *counts = json_object();
        for (Status status = 0; status < STATUS_COUNT; status++)
            if (score->tally.of[status] > 0)
                json_object_set_new(counts, status_name(status),
                                    json_integer((json_int_t)score->tally.of[status]));
        json_array_append_new(topics, json_pack("{ss so}", "name", score->name, "counts", counts));
    }
    return topics;
}

static void add_cause(json_t *report, const Cause *cause, guint number) {
    g_autofree char *id = g_strdup_printf("cause-%u", number);
    g_autofree char *gain = presentation_describe_gain(cause);
    json_t *entry = add_reduced(report, "causes", id, cause->example.reduced, EXAMPLE_BYTES);
    set_string(entry, "rerun", cause->example.from->rerun);
    json_t *ids = json_array();
    for (guint i = 0; i < cause->failures->len; i++) {
        const Result *failure = cause->failures->pdata[i];
        if (is_listed(failure))
            json_array_append_new(ids, json_of_text(failure->test_case->id));
    }
    json_object_set_new(entry, "cause",
                        json_pack("{si ss ss ss ss* so}", "number", number, "title", cause->title,
                                  "gain", gain, "text", cause->text, "docs", cause->docs,
                                  "failures", ids));
}

void html_of_report(GString *out, const Report *run) {
    const Results *results = run->results;
    /* A program that is no case of a suite has no topic, so its page is its player alone. */
    const Result *only = results->all->len == 1 ? results_at(results, 0) : NULL;
    bool is_alone = only && !only->test_case->path && status_is_failure(only->verdict.status);
    g_autofree char *title =
        is_alone ? g_strdup(only->test_case->id) : scores_describe_run(results);
    json_t *report = report_new(title, results->subject);
    if (!is_alone)
        json_object_set_new(report, "topics", topics_of(results));
    for (guint i = 0; run->diagnosis && i < run->diagnosis->causes->len; i++)
        add_cause(report, run->diagnosis->causes->pdata[i], i + 1);
    if (run->diagnosis)
        json_object_set_new(report, "summary", json_of_strings(run->diagnosis->summary));
    add_failures(report, results, run->check);
    page_write(out, report);
}

void html_of_comparison(GString *out, const Comparison *comparison) {
    g_autofree char *title = comparison_describe(comparison);
    json_t *report = report_new(title, NULL);
    json_object_set_new(report, "notes", json_of_strings(comparison->warnings));
    json_object_set_new(report, "comparison", comparison_as_json(comparison));
    page_write(out, report);
}
