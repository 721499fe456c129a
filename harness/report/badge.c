/* An SVG for a README: the language and the reference, and then the score and the selection. */
#include "report/report.h"

enum { LETTER_WIDTH = 7, PADDING = 6 };

static int width_of(const char *text) {
    int letters = 0;
    for (; *text; text = g_utf8_find_next_char(text, NULL))
        letters += 1 + g_unichar_iswide(g_utf8_get_char(text));
    return letters * LETTER_WIDTH + 2 * PADDING;
}

/* The viewer's font is not known, so the text is fitted to the room that it was given. */
static void append_half(GString *out, int left, const char *colour, const char *text) {
    g_autofree char *markup = g_markup_printf_escaped(
        " <rect x=\"%d\" width=\"%d\" height=\"20\" fill=\"%s\"/>\n"
        " <text x=\"%d\" y=\"14\" fill=\"#fff\" textLength=\"%d\">%s</text>\n",
        left, width_of(text), colour, left + PADDING, width_of(text) - 2 * PADDING, text);
    g_string_append(out, markup);
}

void report_badge(GString *out, const Report *report) {
    const Results *results = report->results;
    const Scope *scope = &results->scope;
    Tally tally = results_tally(results);
    size_t passed = tally.of[STATUS_PASS], total = tally.total + results->not_run;
    g_autofree char *label =
        g_strconcat(scope->languages ? scope->languages : "rubecheck",
                    scope->reference ? " against " : NULL, scope->reference, NULL);
    g_autoptr(GString) score = g_string_new(NULL);
    g_string_printf(score, "%zu/%zu", passed, total);
    if (results->all->len < scope->whole) {
        g_autofree char *selection = results_describe_selection(results);
        g_string_append_printf(score, " (%s)", selection);
    }
    g_autofree char *head = g_markup_printf_escaped(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%d\" height=\"20\" "
        "font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"11.5\">\n"
        " <title>%s: %s</title>\n",
        width_of(label) + width_of(score->str), label, score->str);
    g_string_append(out, head);
    append_half(out, 0, "#444b55", label);
    const char *colour = tally.failed > 0 ? "#c9252f" : passed < total ? "#a86400" : "#23794b";
    append_half(out, width_of(label), colour, score->str);
    g_string_append(out, "</svg>\n");
}
