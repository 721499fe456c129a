#include "run/expected.h"

#include "adapters/builtin.h"
#include "base/limits.h"
#include "trace/log.h"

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

/* The reasons are few, so that the summary can count the cases of each. */
static void adopt_as_reference(FrameStream *stream, const FrameStream *run, bool is_whole) {
    stream_adopt(stream, run);
    if (run->ending == ENDING_GARBAGE || (run->ending == ENDING_CLEAN && !is_whole))
        stream_fail(stream, ENDING_SKIPPED, "the reference gives no whole trace");
    else if (run->ending != ENDING_CLEAN && run->ending != ENDING_TROUBLE)
        stream_fail(stream, ENDING_SKIPPED, "the reference gives no verdict: %s", run->problem);
}

static void keep_run(Kept *kept, const Source *reference, const Case *test_case) {
    g_autoptr(FrameStream) run = source_open(reference, test_case);
    g_autoptr(Frame) frame = frame_new();
    kept->log = frame_log_new(MAX_REFERENCE_BYTES);
    frame_log_pin(kept->log);
    bool has_halted = false, has_room = true;
    while (has_room && stream_next(run, frame)) {
        has_room = frame_log_add(kept->log, frame);
        has_halted = frame->halted;
    }
    kept->played = frame_log_open(kept->log);
    kept->stream.is_output_only = run->is_output_only;
    adopt_as_reference(&kept->stream, run,
                       has_halted || run->is_output_only || run->count > test_case->frames);
    if (!has_room)
        stream_fail(&kept->stream, ENDING_SKIPPED, "the reference's frames are over %d MiB",
                    MAX_REFERENCE_BYTES / MEBIBYTE);
}

FrameStream *expected_open(const Source *reference, const Case *test_case) {
    const char *fault = test_case->has_no_golden ? builtin_refusal(test_case) : NULL;
    if (!fault && !reference->implementation)
        return source_open(reference, test_case);
    Kept *kept = stream_new(sizeof *kept, next_frame, close_kept);
    if (fault)
        stream_fail(&kept->stream, ENDING_SKIPPED, "the reference is undefined: %s", fault);
    else
        keep_run(kept, reference, test_case);
    return &kept->stream;
}
