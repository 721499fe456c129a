/* The JSON report. It holds all that the other reports need, so that shards can be merged. */
#include "report/diagnosis.h"
#include "report/report.h"
#include "report/scores.h"

static json_t *describe_tally(const Tally *tally) {
    return json_pack("{sI sI sI sI sI sI}", "total", (json_int_t)tally->total, "passed",
                     (json_int_t)tally->of[STATUS_PASS], "failed", (json_int_t)tally->failed,
                     "partial", (json_int_t)tally->of[STATUS_PARTIAL], "skip",
                     (json_int_t)tally->of[STATUS_SKIP], "xfail",
                     (json_int_t)tally->of[STATUS_XFAIL]);
}

static json_t *describe_divergence(const Divergence *divergence) {
    if (divergence->kind == DIVERGENCE_NONE)
        return NULL;
    if (divergence->kind != DIVERGENCE_CELL)
        return json_pack("{sI}", "frame", (json_int_t)divergence->frame);
    return json_pack("{sI sI sI}", "frame", (json_int_t)divergence->frame, "row",
                     (json_int_t)divergence->row, "column", (json_int_t)divergence->column);
}

static json_t *describe_shrunk(const Shrunk *shrunk) {
    const Case *small = shrunk->test_case;
    json_t *size = small->width == 0 ? NULL
                                     : json_pack("{sI sI}", "width", (json_int_t)small->width,
                                                 "height", (json_int_t)small->height);
    return json_pack("{so sI so* so* so* ss* so*}", "program",
                     json_of_bytes(text_of_bytes(small->program)), "frames",
                     (json_int_t)small->frames, "input",
                     small->input ? json_of_bytes(text_of_bytes(small->input)) : NULL, "size", size,
                     "divergence", describe_divergence(&shrunk->verdict.divergence), "rule",
                     shrunk->rule, "unfinished", shrunk->is_unfinished ? json_true() : NULL);
}

static json_t *describe_result(const Result *result, bool is_in_shard) {
    const Verdict *verdict = &result->verdict;
    const Case *test_case = result->test_case;
    json_t *object = json_pack(
        "{so ss so* ss* ss* ss* ss* so}", "id", json_of_text(test_case->id), "status",
        status_name(verdict->status), "divergence", describe_divergence(&verdict->divergence),
        "message", verdict->message, "rule", result->rule, "stderr", verdict->errors, "details",
        result->details, "tags", json_of_strings(test_case->tags));
    json_object_set_new(object, "seconds", json_real(result->seconds));
    if (verdict->is_flaky)
        json_object_set_new(object, "flaky", json_true());
    if (result->shrunk)
        json_object_set_new(object, "reduced", describe_shrunk(result->shrunk));
    if (result->same_cause_id)
        json_object_set_new(object, "same_cause_as", json_of_text(result->same_cause_id));
    if (is_in_shard && result->pattern.text)
        json_object_set_new(object, "pattern",
                            json_pack("{so so sI}", "text", json_of_text(result->pattern.text),
                                      "place", json_of_text(result->pattern.place), "cases",
                                      (json_int_t)result->pattern.cases));
    if (status_is_failure(verdict->status) && test_case->path) {
        json_object_set_new(object, "file", json_of_text(test_case->path));
        json_object_set_new(object, "line", json_integer(test_case->line));
    }
    return object;
}

static json_t *describe_scope(const Results *results) {
    const Scope *scope = &results->scope;
    g_autofree char *text = scores_describe_scope(results);
    return json_pack("{ss ss* ss* ss* sI sI}", "text", text, "languages", scope->languages,
                     "selection", scope->selection, "untried", scope->untried, "whole",
                     (json_int_t)scope->whole, "too_large", (json_int_t)scope->too_large);
}

void report_json(GString *out, const Report *report) {
    const Results *results = report->results;
    Tally tally = results_tally(results);
    json_t *summary = describe_tally(&tally), *cases = json_array(), *shard = NULL;
    json_object_set_new(summary, "not_run", json_integer((json_int_t)results->not_run));
    Tally written = scores_of_kind(results, false), generated = scores_of_kind(results, true);
    if (generated.total > 0) {
        json_object_set_new(summary, "written", describe_tally(&written));
        json_object_set_new(summary, "exhaustive", describe_tally(&generated));
    }
    for (guint i = 0; i < results->all->len; i++)
        json_array_append_new(cases,
                              describe_result(results_at(results, i), results->shard.count > 0));
    if (results->shard.count > 0)
        shard = json_pack("{sI sI}", "index", (json_int_t)results->shard.index, "count",
                          (json_int_t)results->shard.count);
    const Scope *scope = &results->scope;
    json_t *root =
        json_pack("{si ss ss* ss ss* ss* so}", "format", 1, "version", RUBE_VERSION, "name",
                  scope->name, "implementation", results->subject, "reference", scope->reference,
                  "suite", scope->suite, "scope", describe_scope(results));
    json_object_update_new(
        root,
        json_pack("{so* so* so so so so so*}", "shard", shard, "selection",
                  results->shard.selection ? json_integer(results->shard.selection) : NULL,
                  "summary", summary, "topics",
                  scores_as_json(scores_by_topic(results), describe_tally), "tags",
                  scores_as_json(scores_by_tag(results), describe_tally), "cases", cases,
                  "diagnosis", report->diagnosis ? presentation_as_json(report->diagnosis) : NULL));
    json_append(out, root, JSON_INDENT(1) | JSON_REAL_PRECISION(6));
    g_string_append_c(out, '\n');
}
