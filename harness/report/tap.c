/* TAP version 13, the newest that every `prove` reads. */
#include "base/console.h"
#include "report/report.h"

/* Unescaped, a # in a name could turn a failure into a SKIP or a TODO. */
static void append_description(GString *out, const char *id) {
    g_autofree char *safe = text_safe(id);
    for (const char *next = safe; *next; next++) {
        if (*next == '#' || *next == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *next);
    }
}

static void append_result(GString *out, guint number, const Result *result) {
    Status status = result->verdict.status;
    const char *message = result->verdict.message ? result->verdict.message : "";
    bool is_ok = !status_is_failure(status) && status != STATUS_XFAIL;
    g_string_append_printf(out, "%s %u - ", is_ok ? "ok" : "not ok", number);
    append_description(out, result->test_case->id);
    if (status == STATUS_SKIP || status == STATUS_XFAIL)
        g_string_append_printf(out, " # %s %s", status == STATUS_SKIP ? "SKIP" : "TODO", message);
    else if (status != STATUS_PASS)
        g_string_append_printf(out, "\n# %s: %s", status_name(status), message);
    g_string_append_c(out, '\n');
    text_append_safe_lines(out, "# ", text_of(result->details ? result->details : ""));
}

void report_tap(GString *out, const Report *report) {
    const Results *results = report->results;
    g_string_append_printf(out, "TAP version 13\n1..%u\n", results->all->len);
    g_autofree char *scope = results_describe_scope(results);
    text_append_safe_lines(out, "# ", text_of(scope));
    for (guint i = 0; i < results->all->len; i++)
        append_result(out, i + 1, results_at(results, i));
    g_autofree char *encoded = console_encode(out->str); /* TAP names no encoding of its own */
    g_string_assign(out, encoded);
}
