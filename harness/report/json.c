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

static json_t *describe_scores(GArray *scores) {
    json_t *object = json_object();
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = &g_array_index(scores, Score, i);
        json_object_set_new(object, score->name, describe_tally(&score->tally));
    }
    g_array_unref(scores);
    return object;
}

static json_t *describe_divergence(const Divergence *divergence) {
    if (divergence->kind == DIVERGENCE_NONE)
        return NULL;
    if (divergence->kind != DIVERGENCE_CELL)
        return json_pack("{sI}", "frame", (json_int_t)divergence->frame);
    return json_pack("{sI sI sI}", "frame", (json_int_t)divergence->frame, "row",
                     (json_int_t)divergence->row, "column", (json_int_t)divergence->column);
}

static json_t *describe_result(const Result *result) {
    const Verdict *verdict = &result->verdict;
    const Case *test_case = result->test_case;
    json_t *object = json_pack(
        "{so ss so* ss* ss* ss* ss* so}", "id", json_of_text(test_case->id), "status",
        status_name(verdict->status), "divergence", describe_divergence(&verdict->divergence),
        "message", verdict->message, "rule", result->rule, "stderr", verdict->errors, "details",
        result->details, "tags", json_of_strings(test_case->tags));
    if (status_is_failure(verdict->status) && test_case->path) {
        json_object_set_new(object, "file", json_of_text(test_case->path));
        json_object_set_new(object, "line", json_integer(test_case->line));
    }
    return object;
}

void report_json(GString *out, const Report *report) {
    const Results *results = report->results;
    Tally tally = results_tally(results);
    json_t *summary = describe_tally(&tally), *cases = json_array(), *shard = NULL;
    json_object_set_new(summary, "not_run", json_integer((json_int_t)results->not_run));
    for (guint i = 0; i < results->all->len; i++)
        json_array_append_new(cases, describe_result(results_at(results, i)));
    if (results->shard.count > 0)
        shard = json_pack("{sI sI}", "index", (json_int_t)results->shard.index, "count",
                          (json_int_t)results->shard.count);
    json_append(out,
                json_pack("{si ss so* so so so so so*}", "format", 1, "implementation",
                          results->subject, "shard", shard, "summary", summary, "topics",
                          describe_scores(scores_by_topic(results)), "tags",
                          describe_scores(scores_by_tag(results)), "cases", cases, "diagnosis",
                          report->diagnosis ? presentation_as_json(report->diagnosis) : NULL),
                JSON_INDENT(1));
    g_string_append_c(out, '\n');
}
