#include "html/reasons.h"

Reasons reasons_new(void) {
    return (Reasons){json_array(), json_object()};
}

void reasons_clear(Reasons *reasons) {
    json_decref(reasons->list);
    json_decref(reasons->indexes);
}

/* Reads are told from the cell, so that one rule has the same reason all over a playfield. */
static json_t *describe_reason(const rube_event *event, WhyEvents overridden) {
    json_t *rules = json_array(), *reads = json_array();
    for (size_t i = 0; i < overridden.count; i++)
        json_array_append_new(rules, json_integer((json_int_t)overridden.items[i].rule));
    for (size_t i = 0; i < event->read_count; i++) {
        const rube_span *span = &event->reads[i];
        json_array_append_new(reads, json_integer(span->row - event->row));
        json_array_append_new(reads, json_integer(span->column - event->column));
        json_array_append_new(reads, json_integer(span->length));
    }
    return json_pack("[Ioo]", (json_int_t)event->rule, rules, reads);
}

static void add_pair(Reasons *reasons, json_t *row, const rube_event *event, WhyEvents overridden) {
    json_auto_t *reason = describe_reason(event, overridden);
    g_autoptr(GString) key = g_string_new(NULL);
    json_append(key, json_incref(reason), JSON_COMPACT);
    if (!json_object_get(reasons->indexes, key->str)) {
        json_object_set_new(reasons->indexes, key->str,
                            json_integer((json_int_t)json_array_size(reasons->list)));
        json_array_append(reasons->list, reason);
    }
    json_array_append_new(row, json_integer(event->column));
    json_array_append(row, json_object_get(reasons->indexes, key->str));
}

static bool shows(Window window, const rube_event *event) {
    int64_t down = (int64_t)event->row - window.top, right = (int64_t)event->column - window.left;
    return down >= 0 && down < window.height && right >= 0 && right < window.width;
}

json_t *reasons_of_step(Reasons *reasons, const WhyStep *step, Window window) {
    json_t *rows = json_array();
    for (uint32_t row = 0; row <= window.height; row++)
        json_array_append_new(rows, json_array());
    WhyEvents events = why_events(step);
    for (const rube_event *event = events.items; events.count-- > 0; event++) {
        if (event->row == 0 && event->column == 0) {
            add_pair(reasons, json_array_get(rows, 0), event, (WhyEvents){0});
        } else if (shows(window, event)) {
            WhyCell cell = why_cell(step, event->row, event->column);
            json_t *row = json_array_get(rows, (uint32_t)event->row - window.top + 1);
            if (event == cell.decided)
                add_pair(reasons, row, event, cell.overridden);
            else if (event->kind == RUBE_EVENT_PRINT)
                add_pair(reasons, row, event, (WhyEvents){0});
        }
    }
    return rows;
}
