#include "run/expected.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "base/limits.h"
#include "suite/golden.h"
#include "trace/log.h"

enum { BUILT_IN_BYTES_KEPT = 16 * MEBIBYTE }; /* past this it is run a second time */

typedef struct {
    FrameStream stream;
    FrameLog *log;
    FrameStream *played;
} Kept;

static bool next_frame(FrameStream *stream, Frame *frame) {
    return stream_next(((Kept *)stream)->played, frame);
}

static void close_kept(FrameStream *stream) {
    stream_free(((Kept *)stream)->played);
    frame_log_free(((Kept *)stream)->log);
}

static Kept *kept_new(size_t budget) {
    Kept *kept = stream_new(sizeof *kept, next_frame, close_kept);
    kept->log = frame_log_new(budget);
    frame_log_pin(kept->log);
    return kept;
}

/* The reasons are few, so that the summary can count the cases of each. */
static FrameStream *open_implementation(const Source *reference, const Case *test_case) {
    Kept *kept = kept_new(MAX_REFERENCE_BYTES);
    FrameStream *stream = &kept->stream;
    uint64_t first;
    const char *undefined = builtin_undefined(test_case, test_case->frames, &first);
    if (undefined) {
        stream_fail(stream, ENDING_SKIPPED, "the reference is undefined: %s", undefined);
        return stream;
    }
    g_autoptr(FrameStream) run = source_open(reference, test_case);
    g_autoptr(Frame) frame = frame_new();
    bool has_halted = false, has_room = true;
    while (has_room && stream_next(run, frame)) {
        has_room = frame_log_add(kept->log, frame);
        has_halted = frame->halted;
    }
    kept->played = frame_log_open(kept->log);
    stream->is_output_only = run->is_output_only;
    stream_adopt(stream, run);
    bool is_whole = has_halted || run->is_output_only || run->count > test_case->frames;
    if (!has_room)
        stream_fail(stream, ENDING_SKIPPED, "the reference's frames are over %d MiB",
                    MAX_REFERENCE_BYTES / MEBIBYTE);
    else if (run->ending == ENDING_GARBAGE || (run->ending == ENDING_CLEAN && !is_whole))
        stream_fail(stream, ENDING_SKIPPED, "the reference gives no whole trace");
    else if (run->ending != ENDING_CLEAN && run->ending != ENDING_TROUBLE)
        stream_fail(stream, ENDING_SKIPPED, "the reference gives no verdict: %s", run->problem);
    stream->is_setup_mistake = run->is_setup_mistake;
    return stream;
}

static FrameStream *open_built_in(const Case *test_case) {
    Kept *kept = kept_new(BUILT_IN_BYTES_KEPT);
    g_autoptr(FrameStream) run = builtin_open(test_case);
    g_autoptr(Frame) frame = frame_new();
    bool has_room = true;
    while (!builtin_stream_undefined(run) && !interrupt_requested() && stream_next(run, frame))
        has_room &= frame_log_add(kept->log, frame);
    const char *reason =
        builtin_stream_undefined(run) ? builtin_stream_undefined(run) : run->problem;
    if (interrupt_requested())
        stream_fail(&kept->stream, ENDING_TROUBLE, "interrupted");
    else if (reason)
        stream_fail(&kept->stream, ENDING_SKIPPED, "the reference is undefined: %s", reason);
    else
        kept->played = has_room ? frame_log_open(kept->log) : builtin_open(test_case);
    return &kept->stream;
}

FrameStream *expected_open(const Source *reference, const Case *test_case) {
    if (reference->implementation)
        return open_implementation(reference, test_case);
    if (test_case->has_no_golden)
        return open_built_in(test_case);
    FrameStream *golden = source_open(reference, test_case);
    g_autofree char *path = reference->is_baseline
                                ? golden_path(reference->golden, test_case->id, GOLDEN_SUFFIX)
                                : NULL;
    if (path && golden_state(path, test_case) != GOLDEN_FRESH)
        stream_fail(golden, ENDING_SKIPPED, "the baseline has no recording of it");
    return golden;
}
