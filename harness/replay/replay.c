#include "replay/replay.h"

#include "adapters/builtin.h"

struct Replay {
    const Case *test_case;
    rube_machine *machine; /* NULL if the program cannot be run */
    WhyStep *step;
    Frame *frame;
};

static void rewind_machine(Replay *replay) {
    rube_free(replay->machine);
    replay->machine = builtin_load(replay->test_case, NULL);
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

uint64_t replay_cells(const Replay *replay) {
    const rube_machine *machine = replay->machine;
    return machine ? (uint64_t)rube_width(machine) * rube_height(machine) : 0;
}

const WhyStep *replay_step_to(Replay *replay, const Frame *frame, uint32_t row, uint32_t column) {
    g_clear_pointer(&replay->step, why_step_free);
    if (frame->number > 0 && replay->machine && rube_frame(replay->machine) >= frame->number)
        rewind_machine(replay);
    rube_machine *machine = replay->machine;
    if (frame->number == 0 || !machine)
        return NULL;
    why_run_to(machine, frame->number - 1, NULL, 0);
    replay->step = row ? why_step_at(machine, (int32_t)row, (int32_t)column) : why_step(machine);
    builtin_capture(machine, replay->frame);
    bool agrees =
        replay->frame->number == frame->number && g_string_equal(replay->frame->rows, frame->rows);
    return agrees ? replay->step : NULL;
}
