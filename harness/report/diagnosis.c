#include "report/diagnosis.h"

#include "report/terminal.h"

#include <inttypes.h>

enum { CAUSES_IN_FULL = 3, CAUSES_NAMED = 10, LINE_WIDTH = 96 };

static void add_paragraph(GString *out, const char *text) {
    for (Text rest = text_of(text), line; text_next_wrapped(&rest, LINE_WIDTH - 2, &line);)
        g_string_append_printf(out, "  %.*s\n", (int)line.size, line.data);
}

char *presentation_describe_gain(const Cause *cause) {
    guint failures = cause->failures->len;
    if (cause->change.kind == CAUSE_DESIGN || (!cause_is_known(cause) && cause->would_pass == 0))
        return g_strdup_printf("%u failure%s", failures, text_plural(failures));
    if (cause->would_pass == 0)
        return g_strdup_printf("%u failure%s, none of this alone", failures, text_plural(failures));
    return g_strdup_printf("%zu case%s would pass", cause->would_pass,
                           text_plural(cause->would_pass));
}

static void add_example(GString *out, const Cause *cause, const Presentation *style) {
    const Shrunk *example = cause->example.shrunk;
    const Case *from = cause->example.from->test_case;
    terminal_append_program(g_string_append(out, "  example: "), example->test_case);
    g_string_append_printf(out, "   %s\n\n", example->verdict.message);
    g_autofree char *command = style->rerun_command(style->context, from);
    g_autofree char *details =
        terminal_describe_failure(&(Result){.verdict = example->verdict}, command, style->coloured);
    g_string_append(out, details);
}

static void add_cause(GString *out, const Cause *cause, guint number, const Presentation *style) {
    g_autofree char *heading = g_strdup_printf("%u. %s", number, cause->title);
    g_autofree char *gain = presentation_describe_gain(cause);
    bool is_in_full = number <= CAUSES_IN_FULL || style->lists_all;
    if (is_in_full || number == CAUSES_IN_FULL + 1)
        g_string_append_c(out, '\n');
    console_paint(out, style->coloured, COLOUR_BOLD, heading);
    g_string_append_printf(out, "   %s\n", gain);
    if (!is_in_full)
        return;
    add_paragraph(out, cause->text);
    if (cause->docs)
        g_string_append_printf(out, "  read: %s\n", cause->docs);
    for (guint i = 0; style->lists_all && i < cause->failures->len; i++) {
        const Result *failure = cause->failures->pdata[i];
        text_append_safe(g_string_append(out, "  fails: "), text_of(failure->test_case->id));
        g_string_append_printf(out, "   %s\n", failure->verdict.message);
    }
    add_example(out, cause, style);
}

void presentation_write(GString *out, const Diagnosis *diagnosis, const Presentation *style) {
    guint count = diagnosis->causes->len;
    for (guint i = 0; i < count && (i < CAUSES_NAMED || style->lists_all); i++)
        add_cause(out, diagnosis->causes->pdata[i], i + 1, style);
    if (count > CAUSES_IN_FULL && !style->lists_all)
        g_string_append_printf(out, "--verbose shows all %u in full.\n", count);
    if (count > 0)
        g_string_append_c(out, '\n');
    for (guint i = 0; i < diagnosis->summary->len; i++)
        g_string_append_printf(out, "%s\n", (const char *)diagnosis->summary->pdata[i]);
}

static json_t *describe_example(const Case *test_case) {
    g_autofree char *size =
        g_strdup_printf("%" PRIu32 "x%" PRIu32, test_case->width, test_case->height);
    return json_pack("{so sI ss* so*}", "program", json_of_bytes(text_of_bytes(test_case->program)),
                     "frames", (json_int_t)test_case->frames, "size",
                     test_case->width > 0 ? size : NULL, "input",
                     test_case->input ? json_of_bytes(text_of_bytes(test_case->input)) : NULL);
}

static json_t *describe_rules_beneath(const Cause *cause) {
    const rube_language_info *language = rube_language_describe(cause->language);
    json_t *rules = json_array();
    for (size_t rule = 0; rule < language->rule_count; rule++)
        if (symbols_are_needed(cause->change.symbols, &language->rules[rule]))
            json_array_append_new(rules, json_string(language->rules[rule].name));
    return rules;
}

static json_t *describe_cause(const Cause *cause) {
    json_t *failures = json_array();
    for (guint i = 0; i < cause->failures->len; i++)
        json_array_append_new(
            failures, json_of_text(((const Result *)cause->failures->pdata[i])->test_case->id));
    json_t *object =
        json_pack("{ss ss ss ss ss ss* sI so so}", "kind", cause_kind_name(cause), "name",
                  cause_name(cause), "language", rube_language_describe(cause->language)->name,
                  "dialect", rube_dialect_name(cause->dialect), "text", cause->text, "docs",
                  cause->docs, "would_pass", (json_int_t)cause->would_pass, "example",
                  describe_example(cause->example.shrunk->test_case), "failures", failures);
    if (cause->change.kind == CAUSE_QUIRK)
        json_object_set_new(object, "on", json_boolean(cause->is_added));
    if (cause->change.kind == CAUSE_CLASS)
        json_object_update_new(object, json_pack("{ss sb s[]}", "class",
                                                 rube_class_name((rube_class)cause->change.index),
                                                 "on", cause->is_added, "rules"));
    if (cause->change.kind == CAUSE_SYMBOL)
        json_object_set_new(object, "rules", describe_rules_beneath(cause));
    return object;
}

json_t *presentation_as_json(const Diagnosis *diagnosis) {
    json_t *causes = json_array();
    for (guint i = 0; i < diagnosis->causes->len; i++)
        json_array_append_new(causes, describe_cause(diagnosis->causes->pdata[i]));
    json_t *best = !diagnosis->best_reference
                       ? NULL
                       : json_pack("{ss sI}", "options", diagnosis->best_reference, "would_pass",
                                   (json_int_t)diagnosis->best_would_pass);
    return json_pack("{sI sI so so so*}", "failures", (json_int_t)diagnosis->failures,
                     "accounted_for", (json_int_t)diagnosis->accounted_for, "summary",
                     json_of_strings(diagnosis->summary), "causes", causes, "best_reference", best);
}
