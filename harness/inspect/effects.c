#include "inspect/effects.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"

#include <zlib.h>

/* Output that only comes later is the same output, so a run gets this much longer to print it. */
enum { TIME_ALLOWED_FACTOR = 2 };

typedef struct {
    rube_machine *machine; /* NULL if the program cannot be loaded */
    Frame *frame;
    GString *output;
} Run;

static Run run_start(const Case *test_case) {
    return (Run){builtin_load(test_case, NULL), frame_new(), g_string_new(NULL)};
}

static void run_clear(Run *run) {
    rube_free(run->machine);
    frame_free(run->frame);
    g_string_free(run->output, true);
}

static void run_next_frame(Run *run, bool is_first) {
    if (!is_first)
        rube_step(run->machine);
    builtin_capture(run->machine, run->frame);
    text_append(run->output, text_of_string(run->frame->output));
}

static uLong hash_of(const Frame *frame) {
    uLong hash = crc32_z(frame->halted, (const Bytef *)frame->rows->str, frame->rows->len);
    return crc32_z(hash, (const Bytef *)frame->output->str, frame->output->len);
}

/* Runs on up to a frame, or until so much has been printed. */
static void run_on(Run *run, uint64_t frame, size_t enough) {
    while (run->machine && rube_frame(run->machine) < frame && run->output->len < enough &&
           !rube_is_halted(run->machine) && !rube_is_still(run->machine) &&
           !interrupt_requested() && rube_step(run->machine) == RUBE_OK) {
        rube_bytes output = rube_take_output(run->machine);
        text_append(run->output, (Text){(const char *)output.data, output.size});
    }
}

static bool prints_the_same(Run *usual, size_t usual_size, Run *other, uint64_t frames) {
    run_on(other, frames, SIZE_MAX);
    size_t size = MAX(usual_size, other->output->len);
    run_on(usual, frames * TIME_ALLOWED_FACTOR, size);
    run_on(other, frames * TIME_ALLOWED_FACTOR, size);
    return text_common_prefix(text_of_string(usual->output), text_of_string(other->output)) >= size;
}

/* One at a time, since a machine may be large; the usual frames are kept only as their hashes. */
void effects_find(const Case *test_case, const Case *others, size_t count, Effect *effects) {
    Run usual = run_start(test_case);
    g_assert(usual.machine);
    g_autofree uLong *hashes = g_new0(uLong, test_case->frames + 1);
    for (uint64_t frame = 0; frame <= test_case->frames && !interrupt_requested(); frame++) {
        run_next_frame(&usual, frame == 0);
        hashes[frame] = hash_of(usual.frame);
    }
    size_t usual_size = usual.output->len;
    for (size_t i = 0; i < count; i++) {
        Run other = run_start(&others[i]);
        uint64_t frame = 0;
        for (; other.machine && frame <= test_case->frames && !interrupt_requested(); frame++) {
            run_next_frame(&other, frame == 0);
            if (hash_of(other.frame) != hashes[frame])
                break;
        }
        effects[i] = (Effect){EFFECT_NONE, frame};
        if (frame <= test_case->frames)
            effects[i].kind = prints_the_same(&usual, usual_size, &other, test_case->frames)
                                  ? EFFECT_FRAMES
                                  : EFFECT_OUTPUT;
        run_clear(&other);
    }
    run_clear(&usual);
}
