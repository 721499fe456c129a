#include "run.h"

#include "adapters/builtin.h"

static void read_frame(Run *run) {
    Grid *frame = &run->after;
    for (int row = 0; row < frame->height; row++)
        rube_read_row(run->machine, (uint32_t)row + 1,
                      frame->cells + (ptrdiff_t)row * frame->width);
}

Run *run_new(const Maker *maker, const Field *field) {
    g_autoptr(Case) test_case = field_case(maker, field);
    Run *run = g_new(Run, 1);
    run->machine = builtin_load(test_case, NULL);
    g_assert(run->machine);
    run->is_last_write_all = !maker_is_rube2(maker);
    run->after = grid_filled((int)rube_width(run->machine), (int)rube_height(run->machine), ' ');
    run->acts = g_array_new(false, false, sizeof(Act));
    read_frame(run);
    return run;
}

void run_free(Run *run) {
    rube_free(run->machine);
    g_array_unref(run->acts);
    g_free(run);
}

static Act act_of(const rube_event *event) {
    Act act = {.rule = event->rule,
               .place = {event->column - 1, event->row - 1},
               .is_print = event->kind == RUBE_EVENT_PRINT};
    for (size_t i = 0; i < event->read_count; i++)
        for (int j = 0; j < (int)event->reads[i].length; j++) {
            if (act.read_count == MOST_READS) {
                act.read_count = 0;
                return act;
            }
            act.reads[act.read_count++] =
                (Place){event->reads[i].column - 1 + j, event->reads[i].row - 1};
        }
    return act;
}

/* While a step is under way, `after` holds what has been written so far. */
static void note_event(void *context, const rube_event *event) {
    Run *run = context;
    if (!grid_holds(&run->after, event->column - 1, event->row - 1))
        return;
    if (event->kind == RUBE_EVENT_WRITE) {
        int cell = (event->row - 1) * run->after.width + event->column - 1;
        if (run->is_last_write_all && run->last_act[cell] >= 0)
            g_array_index(run->acts, Act, run->last_act[cell]).is_overwritten = true;
        if (run->after.cells[cell] == event->symbol)
            return;
        run->after.cells[cell] = event->symbol;
        run->last_act[cell] = (int)run->acts->len;
    }
    Act act = act_of(event);
    g_array_append_val(run->acts, act);
}

void run_watch(Run *run, bool is_watched) {
    rube_observe(run->machine, is_watched ? note_event : NULL, run);
}

bool run_step(Run *run) {
    run->before = run->after;
    g_array_set_size(run->acts, 0);
    memset(run->last_act, -1, (size_t)run->after.width * (size_t)run->after.height * sizeof(int));
    if (rube_step(run->machine) != RUBE_OK)
        g_error("a playfield cannot be run");
    read_frame(run);
    run->has_printed = rube_take_output(run->machine).size > 0;
    guint kept = 0;
    for (guint i = 0; i < run->acts->len; i++)
        if (!g_array_index(run->acts, Act, i).is_overwritten)
            g_array_index(run->acts, Act, kept++) = g_array_index(run->acts, Act, i);
    g_array_set_size(run->acts, kept);
    return !rube_undefined(run->machine);
}

int run_changes(const Run *run, Place *places, int most) {
    int count = 0, width = run->after.width;
    for (int cell = 0; cell < width * run->after.height; cell++)
        if (run->before.cells[cell] != run->after.cells[cell] && count++ < most)
            places[count - 1] = (Place){cell % width, cell / width};
    return count;
}
