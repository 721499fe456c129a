#include "report/diagnosis.h"

#include "compare/view.h"
#include "report/terminal.h"

enum { CAUSES_IN_FULL = 8, LINE_WIDTH = 96 };

static void add_paragraph(GString *out, const char *indent, const char *text) {
    for (Text rest = text_of(text), line;
         text_next_wrapped(&rest, LINE_WIDTH - strlen(indent), &line);)
        g_string_append_printf(out, "%s%.*s\n", indent, (int)line.size, line.data);
}

static void add_case(GString *out, const char *label, const Result *result, const char *place) {
    g_string_append_printf(out, "  %s ", label);
    text_append_safe(out, text_of(result->test_case->id));
    g_string_append_printf(out, "   %s\n", place ? place : result->verdict.message);
}

static void add_cause(GString *out, const Cause *cause, guint number, const Presentation *style) {
    g_autofree char *heading = g_strdup_printf("%u. %s", number, cause->title);
    console_paint(g_string_append_c(out, '\n'), style->coloured, COLOUR_BOLD, heading);
    g_string_append_printf(out, "   %u failure%s\n", cause->failures->len,
                           text_plural(cause->failures->len));
    add_paragraph(out, "  ", cause->text);

    const Result *smallest = cause->failures->pdata[0];
    bool is_wrong_frame = cause->divergence.expected && cause->divergence.actual &&
                          smallest->verdict.status == STATUS_FAIL;
    g_autofree char *place = is_wrong_frame ? view_describe(&cause->divergence) : NULL;
    add_case(out, "smallest:", smallest, place);
    for (guint i = 1; style->lists_all && i < cause->failures->len; i++)
        add_case(out, "also:    ", cause->failures->pdata[i], NULL);
    if (number > CAUSES_IN_FULL && !style->lists_all)
        return;
    Result shown = {
        .verdict = {.divergence = cause->divergence, .errors = smallest->verdict.errors}};
    g_autofree char *command = style->rerun_command(style->context, smallest->test_case);
    g_autofree char *details = terminal_describe_failure(&shown, command, style->coloured);
    g_string_append_printf(out, "\n%s", details);
}

void presentation_write(GString *out, const Diagnosis *diagnosis, const Presentation *style) {
    for (guint i = 0; i < diagnosis->causes->len; i++)
        add_cause(out, diagnosis->causes->pdata[i], i + 1, style);
    if (diagnosis->causes->len > 0)
        g_string_append_c(out, '\n');
    for (guint i = 0; i < diagnosis->summary->len; i++)
        g_string_append_printf(out, "%s\n", (const char *)diagnosis->summary->pdata[i]);
}

static json_t *describe_cause(const Cause *cause) {
    const rube_language_info *language = rube_language_describe(cause->language);
    json_t *failures = json_array();
    for (guint i = 0; i < cause->failures->len; i++)
        json_array_append_new(
            failures, json_of_text(((const Result *)cause->failures->pdata[i])->test_case->id));
    json_t *object =
        json_pack("{ss ss ss ss ss so}", "kind", fault_kind_name(cause->fault.kind), "name",
                  fault_name(cause->language, cause->fault), "language", language->name, "dialect",
                  rube_dialect_name(cause->dialect), "text", cause->text, "failures", failures);
    if (cause->fault.kind == FAULT_QUIRK)
        json_object_set_new(object, "on", json_boolean(cause->quirks >> cause->fault.index & 1));
    return object;
}

json_t *presentation_as_json(const Diagnosis *diagnosis) {
    json_t *causes = json_array();
    for (guint i = 0; i < diagnosis->causes->len; i++)
        json_array_append_new(causes, describe_cause(diagnosis->causes->pdata[i]));
    return json_pack("{sI sI so so}", "failures", (json_int_t)diagnosis->failures, "accounted_for",
                     (json_int_t)diagnosis->accounted_for, "summary",
                     json_of_strings(diagnosis->summary), "causes", causes);
}
