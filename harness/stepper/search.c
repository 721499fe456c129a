#include "stepper/search.h"

#include "replay/why.h"

#include <inttypes.h>

enum { MOST_FRAMES = 1000000, CELLS_AT_ONCE = 1 << 22, MOMENT_MICROSECONDS = 20000 };

static G_GNUC_PRINTF(3, 4) void end(Search *search, Focus place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    search->outcome = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    search->at = place;
}

static void fail(Search *search, rube_status status) {
    end(search, search->start, "It cannot go on: %s.", rube_status_message(status));
}

/* Does a little towards a machine at the frame, and gives that machine once there is one. */
static rube_machine *approach(Search *search, uint64_t frame) {
    GPtrArray *machines = search->machines;
    rube_machine *machine = machines->pdata[machines->len - 1];
    uint64_t now = rube_frame(machine),
             cells = (uint64_t)rube_width(machine) * rube_height(machine);
    rube_status status = RUBE_OK;
    if (now == frame)
        return machine;
    if (now > frame) {
        g_ptr_array_remove_index(machines, machines->len - 1);
        search->aim = 0;
    } else if (now < search->aim) {
        status = rube_run(machine, MIN(search->aim - now, CELLS_AT_ONCE / (cells + 1) + 1));
        rube_take_output(machine);
    } else if ((status = rube_copy(machine, &machine)) == RUBE_OK) {
        g_ptr_array_add(machines, machine);
        search->aim = now + (frame - now + 1) / 2;
    }
    if (status != RUBE_OK)
        fail(search, status);
    return NULL;
}

static bool is_in_frame(const rube_machine *machine, int64_t row, int64_t column) {
    return row > 0 && row <= rube_height(machine) && column > 0 && column <= rube_width(machine);
}

static void go_back(Search *search) {
    Focus *at = &search->at;
    if (at->frame == 0) {
        end(search, *at, "The '%c' was in the program from the start.", search->symbol);
        return;
    }
    rube_machine *machine = approach(search, at->frame - 1);
    if (!machine)
        return;
    g_autoptr(WhyStep) step = why_step_at(machine, (int32_t)at->row, (int32_t)at->column);
    const rube_event *write = why_cell(step, (int32_t)at->row, (int32_t)at->column).decided;
    const rube_rule *rules = rube_language_describe(search->playback->test_case->language)->rules;
    if (!step)
        fail(search, RUBE_NO_MEMORY);
    else if (!write)
        at->frame--;
    else if (is_in_frame(machine, write->from_row, write->from_column))
        *at = (Focus){at->frame - 1, (uint32_t)write->from_row, (uint32_t)write->from_column};
    else
        end(search, *at, "The '%c' %s in frame %" PRIu64 ", by %s.", search->symbol,
            write->from_row || write->from_column ? "was brought from outside" : "was made",
            at->frame, rules[write->rule].name);
}

static void end_unmet(Search *search, const char *reason) {
    end(search, search->start, "%s: %s frame %" PRIu64 ".",
        search->goal == GOAL_CHANGE ? "The cell does not change" : "Nothing more is printed",
        reason, search->at.frame);
}

static void arrive(Search *search, char symbol, bool prints) {
    search->at.frame++;
    if (search->goal == GOAL_CHANGE ? symbol != search->symbol : prints)
        end(search, search->at, "%s in frame %" PRIu64 ".",
            search->goal == GOAL_CHANGE ? "The cell changes" : "Something is printed",
            search->at.frame);
}

/* A comparison has only the frames that it kept, which need not be the built-in interpreter's. */
static void go_on_in_playback(Search *search) {
    Focus at = search->at;
    const Frame *next = playback_frame(search->playback, SIDE_EXPECTED, at.frame + 1);
    if (next)
        arrive(search, frame_cell(next, at.row, at.column), next->output->len > 0);
    else
        end_unmet(search, "the comparison ends at");
}

static void go_on(Search *search) {
    Focus at = search->at;
    rube_machine *machine = approach(search, at.frame);
    rube_status status;
    if (!machine)
        return;
    if (rube_is_still(machine)) {
        end_unmet(search, "all is still by");
    } else if (rube_is_halted(machine) || at.frame == search->playback->test_case->frames) {
        end_unmet(search, "the run ends at");
    } else if ((status = rube_step(machine)) != RUBE_OK) {
        fail(search, status);
    } else {
        char *cells = g_string_set_size(search->row, rube_width(machine))->str;
        Text row = {cells, rube_read_row(machine, at.row, cells)};
        arrive(search, frame_cell_in(row, at.column), rube_take_output(machine).size > 0);
    }
}

Search *search_new(const Playback *playback, Goal goal, Focus start) {
    const Frame *frame = playback_frame(playback, SIDE_EXPECTED, start.frame);
    Search *search = g_new(Search, 1);
    *search = (Search){.goal = goal,
                       .playback = playback,
                       .start = start,
                       .at = start,
                       .symbol = frame_cell(frame, start.row, start.column),
                       .machines = g_ptr_array_new_with_free_func((GDestroyNotify)rube_free),
                       .aim = goal == GOAL_ORIGIN ? 0 : start.frame,
                       .row = g_string_new(NULL)};
    g_autoptr(GError) error = NULL;
    const Case *test_case = playback->test_case;
    g_ptr_array_add(search->machines, builtin_load(test_case, &error));
    if (error)
        end(search, start, "It cannot be run: %s.", error->message);
    else if (goal == GOAL_ORIGIN && search->symbol == ' ')
        end(search, start, "The cell is empty, so there is nothing to follow.");
    return search;
}

void search_free(Search *search) {
    if (!search)
        return;
    g_ptr_array_unref(search->machines);
    g_string_free(search->row, true);
    g_free(search->outcome);
    g_free(search);
}

bool search_continue(Search *search) {
    gint64 deadline = g_get_monotonic_time() + MOMENT_MICROSECONDS;
    while (!search->outcome && g_get_monotonic_time() < deadline) {
        uint64_t now = search->at.frame, start = search->start.frame;
        if (now > 0 && MAX(now, start) - MIN(now, start) == MOST_FRAMES)
            end(search, search->at, "Not found in a million frames. The same key goes on.");
        else if (search->goal == GOAL_ORIGIN)
            go_back(search);
        else if (search->playback->verdict)
            go_on_in_playback(search);
        else
            go_on(search);
    }
    return search->outcome;
}
