#include "inspect/cycle.h"

#include "adapters/builtin.h"
#include "base/error.h"
#include "base/interrupt.h"

#include <string.h>

Text printed_start(const Printed *printed) {
    return (Text){printed->start, (size_t)MIN(printed->size, PRINTED_BYTES_KEPT)};
}

/* `printed` may be NULL. */
static rube_status step(rube_machine *machine, Printed *printed) {
    rube_status status = rube_step(machine);
    rube_bytes output = rube_take_output(machine);
    if (!printed || output.size == 0)
        return status;
    size_t kept = printed_start(printed).size;
    memcpy(printed->start + kept, output.data, MIN(output.size, PRINTED_BYTES_KEPT - kept));
    printed->size += output.size;
    return status;
}

static rube_machine *copy_of(const rube_machine *machine) {
    rube_machine *copy;
    if (rube_copy(machine, &copy) != RUBE_OK)
        g_error("out of memory");
    return copy;
}

/*
 * Brent's method: each state is compared with one that was kept at the last power of two. The last
 * frame allowed is kept too, since any cycle that is to be found has been entered by then.
 */
static uint64_t find_period(const rube_machine *first, uint64_t frames, Cycle *cycle) {
    g_autoptr(rube_machine) machine = copy_of(first);
    for (uint64_t frame = 0;;) {
        g_autoptr(rube_machine) kept = copy_of(machine);
        bool is_last = frame == frames;
        uint64_t steps = is_last ? frames : MIN(frame + 1, frames - frame);
        for (uint64_t period = 1; period <= steps; period++) {
            rube_status status = step(machine, is_last ? NULL : &cycle->before);
            if (status != RUBE_OK && !is_last)
                cycle->status = status;
            if (status != RUBE_OK || interrupt_requested())
                return 0;
            cycle->frames += !is_last;
            if (rube_same_state(machine, kept))
                return period;
        }
        if (is_last)
            return 0;
        frame += steps;
    }
}

/* Two machines a period apart first agree where the cycle starts. */
static void find_start(rube_machine *behind, uint64_t period, uint64_t frames, Cycle *cycle) {
    g_autoptr(rube_machine) ahead = copy_of(behind);
    Cycle found = {.period = period, .frames = frames};
    for (uint64_t i = 0; i < period && !interrupt_requested(); i++)
        step(ahead, NULL);
    for (; !rube_same_state(behind, ahead); found.start++) {
        if (found.start + period >= frames || interrupt_requested())
            return;
        step(behind, &found.before);
        step(ahead, NULL);
    }
    for (uint64_t i = 0; i < period && !interrupt_requested(); i++)
        step(behind, &found.round);
    found.halts = rube_is_halted(behind);
    *cycle = found;
}

bool cycle_find(const Case *test_case, Cycle *cycle, GError **error) {
    *cycle = (Cycle){0};
    g_autoptr(rube_machine) first = builtin_load(test_case, error);
    if (!first)
        return false;
    uint64_t period = find_period(first, test_case->frames, cycle);
    if (period > 0)
        find_start(first, period, test_case->frames, cycle);
    cycle->cells = MAX((uint64_t)rube_width(first) * rube_height(first), 1);
    return !interrupt_requested() || error_set(error, "interrupted");
}
