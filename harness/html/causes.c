#include "html/causes.h"

Causes causes_new(void) {
    return (Causes){json_array(), g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
}

void causes_clear(Causes *causes) {
    json_decref(causes->list);
    g_hash_table_unref(causes->indexes);
}

/* Reads are told from the cell, so that one rule has the same cause all over a playfield. */
static void write_cause(GString *text, const rube_event *event, WhyEvents overridden) {
    g_string_printf(text, "[%zu,[", event->rule);
    for (size_t i = 0; i < overridden.count; i++)
        g_string_append_printf(text, "%s%zu", i ? "," : "", overridden.items[i].rule);
    g_string_append(text, "],[");
    for (size_t i = 0; i < event->read_count; i++) {
        rube_span span = event->reads[i];
        g_string_append_printf(text, "%s%d,%d,%u", i ? "," : "", span.row - event->row,
                               span.column - event->column, span.length);
    }
    g_string_append(text, "]]");
}

static void add_pair(Causes *causes, json_t *row, const rube_event *event, WhyEvents overridden) {
    g_autoptr(GString) text = g_string_new(NULL);
    write_cause(text, event, overridden);
    size_t place = GPOINTER_TO_SIZE(g_hash_table_lookup(causes->indexes, text->str));
    if (place == 0) {
        json_array_append_new(causes->list, json_loads(text->str, 0, NULL));
        place = json_array_size(causes->list);
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): that is how GLib stores a number */
        g_hash_table_insert(causes->indexes, g_strdup(text->str), GSIZE_TO_POINTER(place));
    }
    json_array_append_new(row, json_integer(event->column));
    json_array_append_new(row, json_integer((json_int_t)place - 1));
}

static bool shows(Window window, const rube_event *event) {
    int64_t down = (int64_t)event->row - window.top, right = (int64_t)event->column - window.left;
    return down >= 0 && down < window.height && right >= 0 && right < window.width;
}

json_t *causes_of_step(Causes *causes, const WhyStep *step, Window window) {
    json_t *rows = json_array();
    for (uint32_t row = 0; row <= window.height; row++)
        json_array_append_new(rows, json_array());
    WhyEvents events = why_events(step);
    for (const rube_event *event = events.items; events.count-- > 0; event++) {
        if (event->row == 0 && event->column == 0) {
            add_pair(causes, json_array_get(rows, 0), event, (WhyEvents){0});
        } else if (shows(window, event)) {
            WhyCell cell = why_cell(step, event->row, event->column);
            json_t *row = json_array_get(rows, (uint32_t)event->row - window.top + 1);
            if (event == cell.decided)
                add_pair(causes, row, event, cell.overridden);
            else if (event->kind == RUBE_EVENT_PRINT)
                add_pair(causes, row, event, (WhyEvents){0});
        }
    }
    return rows;
}
