/* A comparison for a person to read, on the terminal or in Markdown. */
#include "base/console.h"
#include "report/comparison.h"
#include "report/github.h"

#include <string.h>

enum { CASES_LISTED = 20, CASES_LISTED_ON_SAVE = 5, GAP = 2 };

typedef struct {
    GString *out;
    const Comparison *comparison;
    ComparisonStyle style;
    guint most_listed;
} Writer;

static void append_text(const Writer *writer, const char *text) {
    if (writer->style.is_markdown)
        github_append_text(writer->out, text);
    else
        text_append_safe(writer->out, text_of(text));
}

static void append_heading(const Writer *writer, Colour colour, const char *text) {
    if (writer->style.is_markdown) {
        github_append_text(g_string_append(writer->out, "**"), text);
        g_string_append(writer->out, "**\n");
    } else {
        console_paint(writer->out, writer->style.coloured, colour, text);
    }
    g_string_append_c(writer->out, '\n');
}

static void append_runs(const Writer *writer) {
    const Comparison *comparison = writer->comparison;
    for (guint run = 0; run < comparison->count; run++) {
        g_autofree char *line =
            g_strconcat(comparison->labels->pdata[run], ": ", comparison->runs[run]->about, NULL);
        g_string_append(writer->out, writer->style.is_markdown ? "- " : "");
        append_text(writer, line);
        g_string_append_c(writer->out, '\n');
    }
    /* On the terminal, the command gives these on standard error. */
    for (guint i = 0; writer->style.is_markdown && i < comparison->warnings->len; i++) {
        github_append_text(g_string_append(writer->out, "- **Warning:** "),
                           comparison->warnings->pdata[i]);
        g_string_append_c(writer->out, '\n');
    }
    g_string_append_c(writer->out, '\n');
}

static guint count_changed(const GPtrArray *cases, Change change) {
    g_autoptr(GPtrArray) changed = comparison_changed(cases, change);
    return changed->len;
}

/* A table is one array of strings, row after row. Its first row and column are headings. */
static void add_row(GPtrArray *table, const Comparison *comparison, const ComparedTopic *topic) {
    g_ptr_array_add(table, g_strdup(topic->name));
    for (guint run = 0; run < comparison->count; run++) {
        Share share = comparison_share(topic->cases, run);
        g_ptr_array_add(table, share.total > 0 ? g_strdup_printf("%u/%u", share.passed, share.total)
                                               : g_strdup("not run"));
    }
    for (Change change = CHANGE_LOST; comparison->count == 2 && change <= CHANGE_GAINED; change++)
        g_ptr_array_add(table, g_strdup_printf("%u", count_changed(topic->cases, change)));
}

static void append_markdown_table(GString *out, const GPtrArray *table, guint columns) {
    for (guint i = 0; i < table->len; i++) {
        github_append_text(g_string_append(out, "| "), table->pdata[i]);
        g_string_append(out, (i + 1) % columns ? " " : " |\n");
        for (guint column = 0; i + 1 == columns && column <= columns; column++)
            g_string_append(out, column == 0 ? "|---" : column < columns ? "|--:" : "|\n");
    }
    g_string_append_c(out, '\n');
}

/* Columns that the terminal has no room for go into further tables below. */
static void append_plain_table(GString *out, const GPtrArray *table, guint columns) {
    g_autofree size_t *widths = g_new0(size_t, columns);
    for (guint i = 0; i < table->len; i++)
        widths[i % columns] = MAX(widths[i % columns], (size_t)g_utf8_strlen(table->pdata[i], -1));
    size_t room = console_columns() > 0 ? console_columns() : SIZE_MAX;
    for (guint first = 1, end; first < columns; first = end) {
        size_t used = widths[0] + GAP + widths[first];
        for (end = first + 1; end < columns && used + GAP + widths[end] <= room; end++)
            used += GAP + widths[end];
        for (guint i = 0; i < table->len; i++) {
            guint column = i % columns;
            const char *cell = table->pdata[i];
            int blanks = (int)(widths[column] - (size_t)g_utf8_strlen(cell, -1));
            if (column == 0)
                g_string_append_printf(out, "%s%*s", cell, blanks, "");
            else if (column >= first && column < end)
                g_string_append_printf(out, "%*s%s%s", GAP + blanks, "", cell,
                                       column + 1 == end ? "\n" : "");
        }
        g_string_append_c(out, '\n');
    }
}

static int compare_losses(const void *a, const void *b) {
    guint first = count_changed((*(ComparedTopic *const *)a)->cases, CHANGE_LOST);
    guint second = count_changed((*(ComparedTopic *const *)b)->cases, CHANGE_LOST);
    return (first < second) - (first > second);
}

/* Of two runs it has only the topics that changed, with the greatest losses first. */
static void append_topics(const Writer *writer) {
    const Comparison *comparison = writer->comparison;
    g_autoptr(GPtrArray) table = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) topics = g_ptr_array_new();
    g_ptr_array_extend(topics, comparison->topics, NULL, NULL);
    g_ptr_array_add(table, g_strdup("Passed, by topic"));
    for (guint run = 0; run < comparison->count; run++)
        g_ptr_array_add(table, g_strdup(comparison->labels->pdata[run]));
    if (comparison->count == 2) {
        g_ptr_array_add(table, g_strdup("lost"));
        g_ptr_array_add(table, g_strdup("gained"));
        g_ptr_array_sort(topics, compare_losses); /* is stable */
    }
    guint columns = table->len;
    for (guint i = 0; i < topics->len; i++) {
        const ComparedTopic *topic = topics->pdata[i];
        if (comparison->count > 2 || count_changed(topic->cases, CHANGE_NONE) < topic->cases->len)
            add_row(table, comparison, topic);
    }
    add_row(table, comparison, &(ComparedTopic){(char[]){"All topics"}, comparison->cases});
    (writer->style.is_markdown ? append_markdown_table : append_plain_table)(writer->out, table,
                                                                             columns);
}

static void append_cases(const Writer *writer, Colour colour, const char *title,
                         const GPtrArray *cases) {
    if (cases->len == 0)
        return;
    const char *start = writer->style.is_markdown ? "- " : "  ";
    g_autofree char *heading =
        g_strdup_printf("%s: %u case%s", title, cases->len, text_plural(cases->len));
    append_heading(writer, colour, heading);
    for (guint i = 0; i < MIN(cases->len, writer->most_listed); i++) {
        g_string_append(writer->out, start);
        append_text(writer, ((const ComparedCase *)cases->pdata[i])->id);
        g_string_append_c(writer->out, '\n');
    }
    if (cases->len > writer->most_listed)
        g_string_append_printf(writer->out, "%sand %u more\n", start,
                               cases->len - writer->most_listed);
    g_string_append_c(writer->out, '\n');
}

static void append_change(const Writer *writer, Change change, Colour colour, const char *title) {
    g_autoptr(GPtrArray) changed = comparison_changed(writer->comparison->cases, change);
    append_cases(writer, colour, title, changed);
}

static void append_losses_and_gains(const Writer *writer) {
    append_change(writer, CHANGE_LOST, COLOUR_RED, "Lost");
    append_change(writer, CHANGE_PARTIAL_LOST, COLOUR_RED, "Partial, and now failing");
    append_change(writer, CHANGE_GAINED, COLOUR_GREEN, "Gained");
}

static void append_changes(Writer writer) {
    guint most_listed = writer.most_listed;
    /* A pull request's comment has a limit on its size, and a terminal has none. */
    writer.most_listed = writer.style.is_markdown ? most_listed : G_MAXUINT;
    append_losses_and_gains(&writer);
    writer.most_listed = most_listed;
    for (guint run = 0; run < 2; run++) {
        g_autofree char *title =
            g_strconcat("Only in ", writer.comparison->labels->pdata[run], NULL);
        append_change(&writer, CHANGE_ONLY_FIRST + run, COLOUR_YELLOW, title);
    }
}

static char *name_those_failing(const Comparison *comparison, const ComparedCase *compared) {
    GString *title = g_string_new(NULL);
    for (guint run = 0; run < comparison->count; run++)
        if (comparison_fails(compared->in[run]))
            g_string_append_printf(title, "%s%s", title->len > 0 ? ", " : "Failed by ",
                                   (const char *)comparison->labels->pdata[run]);
    return g_string_free(title, false);
}

/* The cases are grouped by the runs that fail them. */
static void append_disagreements(const Writer *writer) {
    const Comparison *comparison = writer->comparison;
    g_autoptr(GHashTable) groups =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < comparison->cases->len; i++) {
        ComparedCase *compared = comparison->cases->pdata[i];
        if (!comparison_disagrees(comparison, compared))
            continue;
        g_autofree char *title = name_those_failing(comparison, compared);
        if (!g_hash_table_contains(groups, title))
            g_hash_table_insert(groups, g_strdup(title), g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(groups, title), compared);
    }
    g_autoptr(GList) titles = g_list_sort(g_hash_table_get_keys(groups), (GCompareFunc)strcmp);
    for (const GList *title = titles; title; title = title->next)
        append_cases(writer, COLOUR_BOLD, title->data, g_hash_table_lookup(groups, title->data));
}

void comparison_append(GString *out, const Comparison *comparison, ComparisonStyle style) {
    Writer writer = {out, comparison, style, style.lists_all ? G_MAXUINT : CASES_LISTED};
    g_autofree char *totals = comparison_describe(comparison);
    /* The totals stand where the eye lands: at the top of a page, and the end of a terminal. */
    if (style.is_markdown)
        append_heading(&writer, COLOUR_BOLD, totals);
    append_runs(&writer);
    append_topics(&writer);
    if (comparison->count == 2)
        append_changes(writer);
    else
        append_disagreements(&writer);
    if (!style.is_markdown)
        append_heading(&writer, COLOUR_BOLD, totals);
}

void comparison_append_change(GString *out, Outcomes *before, Outcomes *after, bool coloured) {
    Outcomes *runs[] = {before, after};
    g_autoptr(Comparison) comparison = comparison_new(runs, G_N_ELEMENTS(runs));
    Writer writer = {out, comparison, {.coloured = coloured}, CASES_LISTED_ON_SAVE};
    g_autofree char *totals = comparison_describe(comparison);
    append_losses_and_gains(&writer);
    g_string_append_printf(out, "Since the last run: %s.\n", totals);
}
