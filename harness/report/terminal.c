#include "report/terminal.h"

#include "compare/view.h"
#include "report/scores.h"

#include <inttypes.h>

enum { FAILURES_IN_FULL = 10, SLOWEST_LISTED = 5, LONGEST_SHOWN_PROGRAM = 200 };

void terminal_append_errors(GString *out, const char *errors) {
    if (!errors)
        return;
    g_string_append(out, "  standard error:\n");
    text_append_safe_lines(out, "  | ", text_of(errors));
}

void terminal_append_program(GString *out, const Case *test_case) {
    Text program = text_of_bytes(test_case->program);
    text_append_quoted(g_string_append(out, "program "),
                       (Text){program.data, MIN(program.size, LONGEST_SHOWN_PROGRAM)});
    g_string_append(out, program.size > LONGEST_SHOWN_PROGRAM ? "..." : "");
    if (test_case->width > 0)
        g_string_append_printf(out, ", size %" PRIu32 "x%" PRIu32, test_case->width,
                               test_case->height);
    if (test_case->input)
        text_append_quoted(g_string_append(out, ", input "), text_of_bytes(test_case->input));
}

static void append_shrunk(GString *out, const Shrunk *shrunk) {
    terminal_append_program(g_string_append(out, "  Its cause shows in the "), shrunk->test_case);
    g_string_append_printf(out, ": %s\n", shrunk->verdict.message ? shrunk->verdict.message : "");
    if (shrunk->is_unfinished)
        g_string_append(out, "  The tries for shrinking ran out, so a smaller one may exist.\n");
    g_string_append_c(out, '\n');
}

char *terminal_describe_failure(const Result *result, const char *rerun_command, bool coloured) {
    GString *out = g_string_new(NULL);
    const Shrunk *shrunk = result->shrunk;
    const Verdict *verdict = shrunk ? &shrunk->verdict : &result->verdict;
    const char *rule = shrunk ? shrunk->rule : result->rule;
    if (shrunk)
        append_shrunk(out, shrunk);
    view_divergence(out, &verdict->divergence, coloured);
    if (rule)
        g_string_append_printf(out, "  %s\n", rule);
    terminal_append_errors(out, verdict->errors);
    if (rerun_command) {
        g_autoptr(GString) command = g_string_new(NULL);
        console_append_command(command, "  ", rerun_command);
        console_paint(out, coloured, COLOUR_DIM, command->str);
        g_string_append_c(out, '\n');
    }
    return g_string_free(out, false);
}

static Colour colour_of(Status status) {
    if (status == STATUS_PASS)
        return COLOUR_GREEN;
    return status_is_failure(status) ? COLOUR_RED : COLOUR_YELLOW;
}

static bool is_generated_failure(const Result *result) {
    return status_is_failure(result->verdict.status) && case_is_generated(result->test_case);
}

static bool is_wrong_frame(const Result *result) {
    return result->verdict.status == STATUS_FAIL && !result->verdict.is_setup_mistake &&
           divergence_is_in_a_frame(&result->verdict.divergence);
}

static void show(Terminal *terminal, const Result *result, size_t others) {
    const Verdict *verdict = &result->verdict;
    bool is_failure = status_is_failure(verdict->status);
    bool is_mistake = verdict->is_setup_mistake && verdict->status == STATUS_FAIL;
    if (!terminal->is_verbose && (!is_failure || (is_mistake && terminal->mistakes++ > 0)))
        return;
    bool coloured = console_has_colour();
    g_autoptr(GString) out = g_string_new(NULL);
    g_autofree char *label = g_ascii_strup(status_name(verdict->status), -1);
    console_paint(out, coloured, colour_of(verdict->status), label);
    g_string_append_c(out, ' ');
    text_append_safe(out, text_of(result->test_case->id));
    g_string_append_printf(out, "%s%s\n", verdict->message ? "   " : "",
                           verdict->message ? verdict->message : "");
    if (others > 0)
        g_string_append_printf(out, "  and %zu more generated case%s with the same cause\n", others,
                               text_plural(others));
    terminal->failures_shown += is_failure && !result->shrunk;
    if (result->details &&
        (terminal->is_verbose || result->shrunk || terminal->failures_shown <= FAILURES_IN_FULL))
        g_string_append_printf(out, "\n%s\n",
                               coloured && result->coloured_details ? result->coloured_details
                                                                    : result->details);
    console_write(out->str);
}

void terminal_show(void *context, const Result *result) {
    Terminal *terminal = context;
    if (!terminal->holds_generated || !(is_wrong_frame(result) || is_generated_failure(result)))
        show(terminal, result, 0);
}

void terminal_show_generated(Terminal *terminal, const Results *results) {
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (is_wrong_frame(result) && !is_generated_failure(result))
            show(terminal, result, 0);
        char *first = result->same_cause_id;
        size_t *count = first ? g_hash_table_lookup(counts, first) : NULL;
        if (first && !count)
            g_hash_table_insert(counts, first, count = g_new0(size_t, 1));
        if (count)
            ++*count;
    }
    size_t hidden = 0, shown = 0;
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (!is_generated_failure(result) || (result->same_cause_id && !terminal->is_verbose))
            continue;
        const size_t *others = g_hash_table_lookup(counts, result->test_case->id);
        if (terminal->is_verbose || shown++ < FAILURES_IN_FULL)
            show(terminal, result, others ? *others : 0);
        else
            hidden += 1 + (others ? *others : 0);
    }
    if (hidden > 0)
        console_say("%zu more generated case%s failed.", hidden, text_plural(hidden));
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

static int compare_slowness(const void *a, const void *b) {
    double first = (*(Result *const *)a)->seconds, second = (*(Result *const *)b)->seconds;
    return (first < second) - (first > second);
}

static void append_slowest(GString *out, const Results *results, bool coloured) {
    g_autoptr(GPtrArray) order = g_ptr_array_new();
    for (guint i = 0; i < results->all->len; i++)
        g_ptr_array_add(order, results_at(results, i));
    g_ptr_array_sort(order, compare_slowness);
    console_paint(out, coloured, COLOUR_BOLD, "Slowest");
    for (guint i = 0; i < MIN(order->len, SLOWEST_LISTED); i++) {
        const Result *result = order->pdata[i];
        g_string_append_printf(out, "\n%10.1f ms  ", result->seconds * 1000);
        text_append_safe(out, text_of(result->test_case->id));
    }
    g_string_append_c(out, '\n');
}

static void append_kinds(GString *out, const Results *results) {
    Tally written = scores_of_kind(results, false), generated = scores_of_kind(results, true);
    if (written.total == 0 || generated.total == 0)
        return;
    g_autofree char *first = scores_describe_tally(&written, "written ");
    g_autofree char *second = scores_describe_tally(&generated, "generated ");
    g_string_append_printf(out, "%s\n%s\n", first, second);
}

static void append_mistakes(GString *out, const Terminal *terminal, const Results *results) {
    if (results->has_stopped)
        g_string_append(out, "Other cases do the same, so the run was stopped. Mend this first.\n");
    if (terminal->mistakes > 1)
        g_string_append_printf(out, "%zu more case%s printed what is no part of a trace.\n",
                               terminal->mistakes - 1, text_plural(terminal->mistakes - 1));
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
        if (terminal->is_verbose)
            append_slowest(out, results, coloured);
        g_string_append_c(out, '\n');
    }
    append_reasons(out, results);
    append_mistakes(out, terminal, results);
    g_string_append(out, terminal->advice ? terminal->advice : "");
    g_autofree char *scope = results_describe_scope(results);
    g_string_append(out, scope);
    append_kinds(out, results);
    g_autofree char *totals = scores_describe_run(results);
    console_paint(out, coloured, results_tally(results).failed ? COLOUR_RED : COLOUR_GREEN, totals);
    g_string_append_c(out, '\n');
    console_write(out->str);
}
