#include "report/terminal.h"

#include "compare/view.h"
#include "report/scores.h"

enum { FAILURES_IN_FULL = 10 };

void terminal_append_errors(GString *out, const char *errors) {
    if (!errors)
        return;
    g_string_append(out, "  standard error:\n");
    text_append_safe_lines(out, "  | ", text_of(errors));
}

char *terminal_describe_failure(const Result *result, const char *rerun_command, bool coloured) {
    GString *out = g_string_new(NULL);
    view_divergence(out, &result->verdict.divergence, coloured);
    if (result->rule)
        g_string_append_printf(out, "  %s\n", result->rule);
    terminal_append_errors(out, result->verdict.errors);
    if (rerun_command) {
        g_string_append(out, "  ");
        console_paint(out, coloured, COLOUR_DIM, rerun_command);
        g_string_append_c(out, '\n');
    }
    return g_string_free(out, false);
}

static Colour colour_of(Status status) {
    if (status == STATUS_PASS)
        return COLOUR_GREEN;
    return status_is_failure(status) ? COLOUR_RED : COLOUR_YELLOW;
}

void terminal_show(void *context, const Result *result) {
    Terminal *terminal = context;
    const Verdict *verdict = &result->verdict;
    bool is_failure = status_is_failure(verdict->status);
    if (!is_failure && !terminal->is_verbose)
        return;
    bool coloured = console_has_colour();
    g_autoptr(GString) out = g_string_new(NULL);
    g_autofree char *label = g_ascii_strup(status_name(verdict->status), -1);
    console_paint(out, coloured, colour_of(verdict->status), label);
    g_string_append_c(out, ' ');
    text_append_safe(out, text_of(result->test_case->id));
    g_string_append_printf(out, "%s%s\n", verdict->message ? "   " : "",
                           verdict->message ? verdict->message : "");
    terminal->failures_shown += is_failure;
    if (result->details && (terminal->is_verbose || terminal->failures_shown <= FAILURES_IN_FULL))
        g_string_append_printf(out, "\n%s\n",
                               coloured && result->coloured_details ? result->coloured_details
                                                                    : result->details);
    console_write(out->str);
}

static glong widest_name(const GArray *scores) {
    glong width = 0;
    for (guint i = 0; i < scores->len; i++)
        width = MAX(width, g_utf8_strlen(g_array_index(scores, Score, i).name, -1));
    return width;
}

static void append_scores(GString *out, const char *title, const GArray *scores, glong width,
                          bool coloured) {
    if (scores->len == 0)
        return;
    console_paint(out, coloured, COLOUR_BOLD, title);
    g_string_append_c(out, '\n');
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = &g_array_index(scores, Score, i);
        g_string_append_printf(out, "  %s%*s %5zu/%zu", score->name,
                               (int)(width - g_utf8_strlen(score->name, -1)), "",
                               score->tally.of[STATUS_PASS], score->tally.total);
        g_autofree char *others = scores_describe_others(&score->tally);
        if (*others) {
            g_string_append_printf(out, "%*s", 8 - g_snprintf(NULL, 0, "%zu", score->tally.total),
                                   "");
            console_paint(out, coloured, score->tally.failed ? COLOUR_RED : COLOUR_YELLOW, others);
        }
        g_string_append_c(out, '\n');
    }
}

/* Says once why cases were partial or skipped, rather than once for each. */
static void append_reasons(GString *out, const Results *results) {
    g_autoptr(GArray) reasons = scores_by_reason(results);
    for (guint i = 0; i < reasons->len; i++) {
        const Score *reason = &g_array_index(reasons, Score, i);
        g_autofree char *counts = scores_describe_others(&reason->tally);
        g_string_append_printf(out, "%s: %s\n", counts, reason->name);
    }
}

void terminal_summarize(const Terminal *terminal, const Results *results) {
    bool coloured = console_has_colour();
    g_autoptr(GString) out = g_string_new(NULL);
    if (!terminal->is_verbose && terminal->failures_shown > FAILURES_IN_FULL)
        g_string_append_printf(out,
                               "\nOnly the first %d failures are shown in full: --verbose "
                               "shows all.\n\n",
                               FAILURES_IN_FULL);
    if (results->all->len > 1 && results->not_run == 0) {
        g_autoptr(GArray) topics = scores_by_topic(results);
        g_autoptr(GArray) tags = scores_by_tag(results);
        glong width = MAX(widest_name(topics), widest_name(tags));
        append_scores(out, "Passed, by topic", topics, width, coloured);
        append_scores(out, "Passed, by tag", tags, width, coloured);
        g_string_append_c(out, '\n');
    }
    append_reasons(out, results);
    g_autofree char *totals = scores_describe_run(results);
    console_paint(out, coloured, results_tally(results).failed ? COLOUR_RED : COLOUR_GREEN, totals);
    g_string_append_c(out, '\n');
    console_write(out->str);
}
