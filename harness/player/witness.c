#include "player/witness.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"

/* Between two looks for an interrupt. */
enum { CELLS_AT_ONCE = 1 << 24 };

struct Witness {
    const Case *item;
    rube_machine *machine; /* NULL if the program cannot be run */
    WhyStep *step;
    Frame *frame;
};

static void rewind_machine(Witness *witness) {
    rube_free(witness->machine);
    witness->machine = builtin_load(witness->item, builtin_quirks(witness->item), NULL);
}

Witness *witness_new(const Case *item) {
    Witness *witness = g_new0(Witness, 1);
    witness->item = item;
    witness->frame = frame_new();
    rewind_machine(witness);
    return witness;
}

void witness_free(Witness *witness) {
    if (!witness)
        return;
    rube_free(witness->machine);
    why_step_free(witness->step);
    frame_free(witness->frame);
    g_free(witness);
}

static uint64_t cells_of(const rube_machine *machine) {
    return MAX((uint64_t)rube_width(machine) * rube_height(machine), 1);
}

uint64_t witness_cells(const Witness *witness) {
    return witness->machine ? cells_of(witness->machine) : 0;
}

void witness_hurry(rube_machine *machine, uint64_t frame, GString *printed, size_t most) {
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

const WhyStep *witness_ask(Witness *witness, const Frame *frame, uint32_t row, uint32_t column) {
    g_clear_pointer(&witness->step, why_step_free);
    if (frame->number > 0 && witness->machine && rube_frame(witness->machine) >= frame->number)
        rewind_machine(witness);
    rube_machine *machine = witness->machine;
    if (frame->number == 0 || !machine)
        return NULL;
    witness_hurry(machine, frame->number - 1, NULL, 0);
    witness->step = row ? why_step_at(machine, (int32_t)row, (int32_t)column) : why_step(machine);
    builtin_capture(machine, witness->frame);
    bool agrees = witness->frame->number == frame->number &&
                  g_string_equal(witness->frame->rows, frame->rows);
    return agrees ? witness->step : NULL;
}
