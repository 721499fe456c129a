/* A comparison for a person to read, on the terminal or in Markdown. */
#include "base/console.h"
#include "report/comparison.h"
#include "report/github.h"
#include "report/scores.h"

enum { CASES_LISTED_ON_SAVE = 5, GAP = 2 };

static void append_heading(GString *out, const char *text, ComparisonStyle style) {
    if (style.is_markdown)
        github_append_text(g_string_append(out, "### "), text);
    else
        console_paint(out, style.coloured, COLOUR_BOLD, text);
    g_string_append(out, style.is_markdown ? "\n\n" : "\n");
}

static void append_item(GString *out, const char *text, ComparisonStyle style) {
    if (style.is_markdown)
        github_append_text(g_string_append(out, "- "), text);
    else
        g_string_append_printf(out, "  %s", text);
    g_string_append_c(out, '\n');
}

/* A table is one array of strings, row after row. Its first row and column are headings. */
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

/* For each topic of some ids, an array of them. */
static json_t *group_by_topic(const json_t *ids) {
    json_t *topics = json_object();
    for (size_t i = 0; i < json_array_size(ids); i++) {
        g_autofree char *topic = scores_topic_of(json_string_value(json_array_get(ids, i)));
        if (!json_object_get(topics, topic))
            json_object_set_new(topics, topic, json_array());
        json_array_append(json_object_get(topics, topic), json_array_get(ids, i));
    }
    return topics;
}

static int compare_losses(const void *one, const void *other, void *lost) {
    const char *a = *(char *const *)one, *b = *(char *const *)other;
    size_t first = json_array_size(json_object_get(lost, a));
    size_t second = json_array_size(json_object_get(lost, b));
    return first == second ? g_strcmp0(a, b) : first > second ? -1 : 1;
}

/* With no topic, it is the row for all of them. */
static void add_row(GPtrArray *table, const json_t *reports, const char *topic, const json_t *lost,
                    const json_t *gained) {
    g_ptr_array_add(table, g_strdup(topic ? topic : "All topics"));
    for (size_t run = 0; run < json_array_size(reports); run++) {
        json_t *share = json_object_get(json_array_get(reports, run), topic ? "topics" : "summary");
        int passed, total;
        bool has_run = json_unpack(topic ? json_object_get(share, topic) : share, "{si si}",
                                   "passed", &passed, "total", &total) == 0;
        g_ptr_array_add(table,
                        has_run ? g_strdup_printf("%d/%d", passed, total) : g_strdup("not run"));
    }
    if (json_array_size(reports) == 2) {
        g_ptr_array_add(table, g_strdup_printf("%zu", json_array_size(lost)));
        g_ptr_array_add(table, g_strdup_printf("%zu", json_array_size(gained)));
    }
}

/* Of two reports it has only the topics that lost or gained, with the greatest losses first. */
static void append_topics(GString *out, const json_t *comparison, ComparisonStyle style) {
    const json_t *reports = json_object_get(comparison, "reports");
    const json_t *all_lost = json_object_get(comparison, "lost");
    const json_t *all_gained = json_object_get(comparison, "gained");
    g_autoptr(json_t) lost = group_by_topic(all_lost), gained = group_by_topic(all_gained);
    g_autoptr(json_t) topics = json_copy(lost);
    json_object_update(topics, gained);
    g_autoptr(GPtrArray) table = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(table, g_strdup("Passed, by topic"));
    for (size_t run = 0; run < json_array_size(reports); run++) {
        g_ptr_array_add(table, g_strdup(json_text(json_array_get(reports, run), "name")));
        if (!all_lost)
            json_object_update(topics, json_object_get(json_array_get(reports, run), "topics"));
    }
    if (all_lost) {
        g_ptr_array_add(table, g_strdup("lost"));
        g_ptr_array_add(table, g_strdup("gained"));
    }
    guint columns = table->len;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (void *next = json_object_iter(topics); next; next = json_object_iter_next(topics, next))
        g_ptr_array_add(names, g_strdup(json_object_iter_key(next)));
    g_ptr_array_sort_with_data(names, compare_losses, lost);
    for (guint i = 0; i < names->len; i++)
        add_row(table, reports, names->pdata[i], json_object_get(lost, names->pdata[i]),
                json_object_get(gained, names->pdata[i]));
    add_row(table, reports, NULL, all_lost, all_gained);
    (style.is_markdown ? append_markdown_table : append_plain_table)(out, table, columns);
}

static void append_groups(GString *out, const json_t *comparison, ComparisonStyle style) {
    const char *title;
    const json_t *ids;
    json_object_foreach(json_object_get(comparison, "groups"), title, ids) {
        size_t count = json_array_size(ids), listed = MIN(count, style.most_listed);
        if (count == 0)
            continue;
        g_autofree char *heading =
            g_strdup_printf("%s: %zu case%s", title, count, text_plural(count));
        g_autofree char *rest = g_strdup_printf("and %zu more", count - listed);
        append_heading(out, heading, style);
        for (size_t i = 0; i < listed; i++)
            append_item(out, json_string_value(json_array_get(ids, i)), style);
        if (listed < count)
            append_item(out, rest, style);
        g_string_append_c(out, '\n');
    }
}

void comparison_append(GString *out, const json_t *comparison, ComparisonStyle style) {
    const json_t *item;
    size_t i;
    /* On the terminal, the command gives the summary and the warnings last. */
    if (style.is_markdown)
        append_heading(out, json_text(comparison, "summary"), style);
    json_array_foreach(json_object_get(comparison, "reports"), i, item) {
        g_autofree char *line =
            g_strconcat(json_text(item, "name"), ": ", json_text(item, "about"), NULL);
        append_item(out, line, style);
    }
    if (style.is_markdown)
        json_array_foreach(json_object_get(comparison, "warnings"), i, item)
            append_item(out, json_string_value(item), style);
    append_topics(g_string_append_c(out, '\n'), comparison, style);
    append_groups(out, comparison, style);
}

void comparison_append_change(GString *out, Outcomes *before, Outcomes *after, bool coloured) {
    g_autoptr(json_t) runs = json_pack("[OO]", before, after);
    g_autoptr(json_t) comparison = comparison_of(runs);
    append_groups(out, comparison, (ComparisonStyle){false, coloured, CASES_LISTED_ON_SAVE});
    g_string_append_printf(out, "Since the last run: %s.\n", json_text(comparison, "summary"));
}
