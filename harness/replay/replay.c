#include "replay/replay.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"

/* Between two looks for an interrupt. */
enum { CELLS_AT_ONCE = 1 << 24 };

struct Replay {
    const Case *test_case;
    rube_machine *machine; /* NULL if the program cannot be run */
    WhyStep *step;
    Frame *frame;
};

static void rewind_machine(Replay *replay) {
    rube_free(replay->machine);
    replay->machine = builtin_load(replay->test_case, builtin_quirks(replay->test_case), NULL);
}

Replay *replay_new(const Case *test_case) {
    Replay *replay = g_new0(Replay, 1);
    replay->test_case = test_case;
    replay->frame = frame_new();
    rewind_machine(replay);
    return replay;
}

void replay_free(Replay *replay) {
    if (!replay)
        return;
    rube_free(replay->machine);
    why_step_free(replay->step);
    frame_free(replay->frame);
    g_free(replay);
}

static uint64_t cells_of(const rube_machine *machine) {
    return MAX((uint64_t)rube_width(machine) * rube_height(machine), 1);
}

uint64_t replay_cells(const Replay *replay) {
    return replay->machine ? cells_of(replay->machine) : 0;
}

void replay_run_to(rube_machine *machine, uint64_t frame, GString *printed, size_t most) {
    uint64_t stride = CELLS_AT_ONCE / cells_of(machine) + 1;
    while (rube_frame(machine) < frame && !rube_is_halted(machine) && !interrupt_requested() &&
           rube_run(machine, MIN(stride, frame - rube_frame(machine))) == RUBE_OK) {
        rube_bytes output = rube_take_output(machine);
        if (!printed)
            continue;
        text_append(printed, (Text){(const char *)output.data, output.size});
        g_string_erase(printed, 0, (gssize)(printed->len - MIN(printed->len, most)));
    }
}

const WhyStep *replay_step_to(Replay *replay, const Frame *frame, uint32_t row, uint32_t column) {
    g_clear_pointer(&replay->step, why_step_free);
    if (frame->number > 0 && replay->machine && rube_frame(replay->machine) >= frame->number)
        rewind_machine(replay);
    rube_machine *machine = replay->machine;
    if (frame->number == 0 || !machine)
        return NULL;
    replay_run_to(machine, frame->number - 1, NULL, 0);
    replay->step = row ? why_step_at(machine, (int32_t)row, (int32_t)column) : why_step(machine);
    builtin_capture(machine, replay->frame);
    bool agrees =
        replay->frame->number == frame->number && g_string_equal(replay->frame->rows, frame->rows);
    return agrees ? replay->step : NULL;
}
