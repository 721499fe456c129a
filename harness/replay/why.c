#include "replay/why.h"

#include "base/error.h"
#include "base/interrupt.h"

#include <inttypes.h>

/* Between two looks for an interrupt. */
enum { CELLS_AT_ONCE = 1 << 24 };

struct WhyStep {
    GArray *events; /* of rube_event, by row, column and kind */
    GArray *reads;  /* of rube_span: every event's, in the order that the events came */
    bool keeps_all;
    int32_t row, column;
};

rube_status why_run_to(rube_machine *machine, uint64_t frame, GString *printed, size_t most) {
    uint64_t stride =
        CELLS_AT_ONCE / ((uint64_t)rube_width(machine) * rube_height(machine) + 1) + 1;
    rube_status status = RUBE_OK;
    while (status == RUBE_OK && rube_frame(machine) < frame && !rube_is_halted(machine) &&
           !interrupt_requested()) {
        status = rube_run(machine, MIN(stride, frame - rube_frame(machine)));
        rube_bytes output = rube_take_output(machine);
        if (!printed)
            continue;
        text_append(printed, (Text){(const char *)output.data, output.size});
        g_string_erase(printed, 0, (gssize)(printed->len - MIN(printed->len, most)));
    }
    return status;
}

rube_machine *why_replay(const Case *test_case, uint64_t frame, GError **error) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, error);
    if (!machine)
        return NULL;
    rube_status status = why_run_to(machine, frame, NULL, 0);
    if (rube_frame(machine) == frame)
        return g_steal_pointer(&machine);
    if (rube_is_halted(machine))
        error_set(error, "the program halts at frame %" PRIu64, rube_frame(machine));
    else
        error_set(error, "%s", status != RUBE_OK ? rube_status_message(status) : "interrupted");
    return NULL;
}

static void record(void *context, const rube_event *event) {
    WhyStep *step = context;
    bool is_watched = event->row == step->row && event->column == step->column;
    bool is_placeless = event->row == 0 && event->column == 0;
    if (!step->keeps_all && !is_watched && !is_placeless && event->kind != RUBE_EVENT_PRINT)
        return;
    g_array_append_vals(step->events, event, 1);
    g_array_append_vals(step->reads, event->reads, (guint)event->read_count);
}

static int compare_numbers(int32_t one, int32_t other) {
    return (one > other) - (one < other);
}

static int compare_events(const void *left, const void *right) {
    const rube_event *one = left, *other = right;
    if (one->row != other->row)
        return compare_numbers(one->row, other->row);
    if (one->column != other->column)
        return compare_numbers(one->column, other->column);
    return compare_numbers((int32_t)one->kind, (int32_t)other->kind);
}

/* A cell that runs twice, or a rule that misses in two ways, says the same thing again. */
static bool is_repeated_later(const rube_event *event, const rube_event *end) {
    for (const rube_event *later = event + 1; later < end && !compare_events(event, later); later++)
        if (later->rule == event->rule && later->symbol == event->symbol)
            return true;
    return false;
}

static void file_by_cell(WhyStep *step) {
    size_t next_read = 0;
    for (guint i = 0; i < step->events->len; i++) {
        rube_event *event = &g_array_index(step->events, rube_event, i);
        event->reads = event->read_count ? &g_array_index(step->reads, rube_span, next_read) : NULL;
        next_read += event->read_count;
    }
    g_assert(next_read == step->reads->len);
    g_array_sort(step->events, compare_events); /* stable */
    rube_event *events = (rube_event *)(void *)step->events->data;
    guint kept = 0;
    for (guint i = 0; i < step->events->len; i++)
        if (!is_repeated_later(&events[i], events + step->events->len))
            events[kept++] = events[i];
    g_array_set_size(step->events, kept);
}

static WhyStep *observe(rube_machine *machine, WhyStep wanted) {
    if (rube_is_halted(machine))
        return NULL;
    g_autoptr(WhyStep) step = g_memdup2(&wanted, sizeof wanted);
    step->events = g_array_new(FALSE, FALSE, sizeof(rube_event));
    step->reads = g_array_new(FALSE, FALSE, sizeof(rube_span));
    rube_observe(machine, record, step);
    rube_watch_cell(machine, step->row, step->column);
    rube_status status = rube_step(machine);
    rube_watch_cell(machine, 0, 0);
    rube_observe(machine, NULL, NULL);
    if (status != RUBE_OK)
        return NULL;
    file_by_cell(step);
    return g_steal_pointer(&step);
}

WhyStep *why_step(rube_machine *machine) {
    return observe(machine, (WhyStep){.keeps_all = true});
}

WhyStep *why_step_watching(rube_machine *machine, int32_t row, int32_t column) {
    return observe(machine, (WhyStep){.keeps_all = true, .row = row, .column = column});
}

WhyStep *why_step_at(rube_machine *machine, int32_t row, int32_t column) {
    return observe(machine, (WhyStep){.row = row, .column = column});
}

void why_step_free(WhyStep *step) {
    if (!step)
        return;
    g_array_unref(step->events);
    g_array_unref(step->reads);
    g_free(step);
}

WhyEvents why_events(const WhyStep *step) {
    if (!step)
        return (WhyEvents){0};
    return (WhyEvents){(const rube_event *)(const void *)step->events->data, step->events->len};
}

static WhyEvents events_like(const WhyStep *step, rube_event key) {
    WhyEvents all = why_events(step);
    size_t first = 0;
    for (size_t past = all.count; first < past;) {
        size_t middle = first + (past - first) / 2;
        if (compare_events(&all.items[middle], &key) < 0)
            first = middle + 1;
        else
            past = middle;
    }
    size_t count = 0;
    while (first + count < all.count && compare_events(&all.items[first + count], &key) == 0)
        count++;
    return (WhyEvents){count ? all.items + first : NULL, count};
}

WhyCell why_cell(const WhyStep *step, int32_t row, int32_t column) {
    WhyCell cell = {0};
    rube_event key = {.kind = RUBE_EVENT_WRITE, .row = row, .column = column};
    cell.overridden = events_like(step, key);
    if (cell.overridden.count > 0)
        cell.decided = &cell.overridden.items[--cell.overridden.count];
    key.kind = RUBE_EVENT_PRINT;
    cell.prints = events_like(step, key);
    key.kind = RUBE_EVENT_NEAR_MISS;
    cell.near_misses = events_like(step, key);
    return cell;
}

/* A sentence may start with a symbol, as in "P prints", whose case must stay. */
char *why_caption(const char *name, const char *meaning) {
    bool starts_with_word = g_ascii_islower(meaning[1]) || g_str_has_prefix(meaning, "A ");
    return g_strdup_printf(
        "%s: %c%s", name, starts_with_word ? g_ascii_tolower(meaning[0]) : meaning[0], meaning + 1);
}
