/* Reads a JSON report back. It may have come from anywhere, so its text is made safe again. */
#include "base/decode.h"
#include "base/error.h"
#include "base/json.h"
#include "report/report.h"

static char *safe_line(const char *text) {
    return text ? text_safe(text) : NULL;
}

static char *safe_lines(const char *text) {
    if (!text)
        return NULL;
    GString *safe = g_string_new(NULL);
    text_append_safe_lines(safe, "", text_of(text));
    return g_string_free(safe, false);
}

static bool read_divergence(json_t *object, Divergence *divergence, json_error_t *cause) {
    json_int_t frame = 0, row = 0, column = 0;
    if (!object)
        return true;
    if (json_unpack_ex(object, cause, 0, "{sI s?I s?I}", "frame", &frame, "row", &row, "column",
                       &column) != 0)
        return false;
    *divergence = (Divergence){
        .kind = row > 0 ? DIVERGENCE_CELL : DIVERGENCE_OUTPUT,
        .frame = (uint64_t)frame,
        .row = (uint32_t)row,
        .column = (uint32_t)column,
    };
    return true;
}

/* The inverse of json_of_bytes. */
static GBytes *read_bytes(const json_t *string) {
    GString *bytes = g_string_new(NULL);
    const char *next = json_string_value(string);
    for (const char *end = next + json_string_length(string); next < end;
         next = g_utf8_offset_to_pointer(next, 1))
        g_string_append_c(bytes, (char)g_utf8_get_char(next));
    return g_string_free_to_bytes(bytes);
}

static bool read_shrunk(json_t *object, Result *result, json_error_t *cause) {
    json_t *program, *input = NULL, *divergence = NULL;
    json_int_t frames, width = 0, height = 0;
    const char *rule = NULL;
    int is_unfinished = false;
    if (!object)
        return true;
    if (json_unpack_ex(object, cause, 0, "{so sI s?o s?{sI sI} s?o s?s s?b}", "program", &program,
                       "frames", &frames, "input", &input, "size", "width", &width, "height",
                       &height, "divergence", &divergence, "rule", &rule, "unfinished",
                       &is_unfinished) != 0)
        return false;
    g_autoptr(GBytes) source = json_is_string(program) ? read_bytes(program) : NULL;
    Case *small = case_new(result->test_case->id, text_of_bytes(source));
    small->frames = (uint64_t)frames;
    small->width = (uint32_t)width;
    small->height = (uint32_t)height;
    small->input = json_is_string(input) ? read_bytes(input) : NULL;
    result->shrunk = g_new(Shrunk, 1);
    *result->shrunk =
        (Shrunk){.test_case = small, .rule = safe_line(rule), .is_unfinished = is_unfinished};
    return read_divergence(divergence, &result->shrunk->verdict.divergence, cause);
}

/* All but the id and the status may be missing, as some are in a report of the first release. */
static bool read_result(Results *results, json_t *object, json_error_t *cause) {
    const char *id, *status, *message = NULL, *rule = NULL, *errors = NULL, *details = NULL;
    const char *file = NULL, *same_cause = NULL, *pattern = NULL, *place = NULL;
    json_t *divergence = NULL, *tags = NULL, *shrunk = NULL;
    int line = 0, is_flaky = false, covered = 0;
    Result result = {0};
    if (json_unpack_ex(object, cause, 0, "{ss ss s?o s?s s?s s?s s?s s?o s?s s?i}", "id", &id,
                       "status", &status, "divergence", &divergence, "message", &message, "rule",
                       &rule, "stderr", &errors, "details", &details, "tags", &tags, "file", &file,
                       "line", &line) != 0 ||
        json_unpack_ex(object, cause, 0, "{s?F s?b s?s s?o s?{ss ss si}}", "seconds",
                       &result.seconds, "flaky", &is_flaky, "same_cause_as", &same_cause, "reduced",
                       &shrunk, "pattern", "text", &pattern, "place", &place, "cases",
                       &covered) != 0 ||
        !read_divergence(divergence, &result.verdict.divergence, cause))
        return false;
    if (!status_find(text_of(status), &result.verdict.status)) {
        g_snprintf(cause->text, sizeof cause->text, "there is no status '%s'", status);
        return false;
    }
    Case *test_case = case_new(id, text_of(""));
    test_case->path = g_strdup(file);
    test_case->line = (uint32_t)line;
    for (size_t i = 0; i < json_array_size(tags); i++)
        if (json_is_string(json_array_get(tags, i)))
            g_ptr_array_add(test_case->tags, g_strdup(json_string_value(json_array_get(tags, i))));
    g_ptr_array_add(results->own, test_case);
    result.test_case = test_case;
    result.verdict.message = safe_line(message);
    result.verdict.errors = safe_lines(errors);
    result.rule = safe_line(rule);
    result.details = safe_lines(details);
    result.verdict.is_flaky = is_flaky;
    result.same_cause_id = g_strdup(same_cause);
    g_autofree char *safe_pattern = safe_line(pattern), *safe_place = safe_line(place);
    result.pattern.text = g_intern_string(safe_pattern);
    result.pattern.place = g_intern_string(safe_place);
    result.pattern.cases = (size_t)MAX(covered, 0);
    g_array_append_val(results->all, result);
    return read_shrunk(shrunk, results_at(results, results->all->len - 1), cause);
}

/* Reports of the first two releases have none of this. */
static bool read_scope(json_t *root, Scope *scope, json_error_t *cause) {
    const char *name = NULL, *suite = NULL, *reference = NULL;
    const char *languages = NULL, *selection = NULL, *untried = NULL;
    int whole = 0, too_large = 0;
    if (json_unpack_ex(root, cause, 0, "{s?s s?s s?s s?{s?s s?s s?s s?i s?i}}", "name", &name,
                       "suite", &suite, "reference", &reference, "scope", "languages", &languages,
                       "selection", &selection, "untried", &untried, "whole", &whole, "too_large",
                       &too_large) != 0)
        return false;
    *scope = (Scope){
        .name = safe_line(name),
        .suite = safe_line(suite),
        .languages = safe_line(languages),
        .reference = safe_line(reference),
        .selection = safe_line(selection),
        .untried = safe_line(untried),
        .whole = (size_t)MAX(whole, 0),
        .too_large = (size_t)MAX(too_large, 0),
    };
    return true;
}

static Results *read_results(json_t *root, json_error_t *cause) {
    const char *subject = "";
    int format = 1, index = 0, count = 0, not_run = 0, selection = 0;
    json_t *cases;
    if (json_unpack_ex(root, cause, 0, "{s?i s?s s?{si si} s?i s{s?i} so}", "format", &format,
                       "implementation", &subject, "shard", "index", &index, "count", &count,
                       "selection", &selection, "summary", "not_run", &not_run, "cases",
                       &cases) != 0)
        return NULL;
    if (format != 1 || json_array_size(cases) == 0 || index < (count > 0) || index > count ||
        not_run < 0) {
        g_strlcpy(cause->text, "it needs format 1, some cases, and a shard within its count",
                  sizeof cause->text);
        return NULL;
    }
    g_autoptr(Results) results = results_new(subject);
    results->shard = (Shard){(unsigned)index, (unsigned)count, (uint32_t)selection};
    results->not_run = (size_t)not_run;
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < json_array_size(cases); i++) {
        if (!read_result(results, json_array_get(cases, i), cause))
            return NULL;
        char *id = results_at(results, i)->test_case->id;
        if (!g_hash_table_add(ids, id)) {
            g_snprintf(cause->text, sizeof cause->text, "it has the case %s twice", id);
            return NULL;
        }
    }
    return read_scope(root, &results->scope, cause) ? g_steal_pointer(&results) : NULL;
}

Results *report_read_json(const char *path, Text content, GError **error) {
    g_autoptr(GString) text = decode_text(path, content, error);
    if (!text)
        return NULL;
    json_error_t cause;
    g_autoptr(json_t) root =
        json_loadb(text->str, text->len, JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &cause);
    if (!root) {
        error_set(error, "%s:%d:%d: not a JSON report: %s", path, cause.line, cause.column,
                  cause.text);
        return NULL;
    }
    Results *results = read_results(root, &cause);
    if (!results)
        error_set(error, "%s: not a report from 'rubecheck run --json': %s", path, cause.text);
    return results;
}
