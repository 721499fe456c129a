#include "compare/trace_diff.h"

#include "base/error.h"
#include "base/limits.h"
#include "trace/parse.h"

/* The comparison keeps the actual frames around the divergence; this keeps the expected ones. */
typedef struct {
    FrameStream stream;
    FrameStream *trace;
    FrameLog *log;
    const FrameLog *actual_log;
} Tap;

static bool next_frame(FrameStream *stream, Frame *frame) {
    const Tap *tap = (const Tap *)stream;
    if (!stream_next(tap->trace, frame))
        return false;
    if (tap->actual_log->is_pinned)
        frame_log_pin(tap->log);
    frame_log_add(tap->log, frame);
    return true;
}

static bool check_trace(const FrameStream *trace, const char *path, GError **error) {
    if (trace->ending != ENDING_CLEAN)
        return error_set(error, "%s", trace->problem);
    return trace->count > 0 || error_set(error, "%s holds no frame", path);
}

bool trace_diff(const char *expected_path, const char *actual_path, TraceDiff *diff,
                GError **error) {
    if (g_str_equal(expected_path, "-") && g_str_equal(actual_path, "-"))
        return error_set(error, "only one of the two traces can be standard input");
    g_autoptr(FrameStream) expected = trace_open(expected_path);
    g_autoptr(FrameStream) actual = trace_open(actual_path);
    g_autoptr(FrameLog) expected_log = frame_log_new(MEBIBYTE);
    g_autoptr(FrameLog) actual_log = frame_log_new(MEBIBYTE);
    Tap *tap = stream_new(sizeof *tap, next_frame, NULL);
    *tap = (Tap){tap->stream, expected, expected_log, actual_log};
    g_autoptr(FrameStream) tapped = &tap->stream;

    Divergence divergence = compare_streams(tapped, actual, &(CompareOptions){.log = actual_log});
    if (!check_trace(expected, expected_path, error) || !check_trace(actual, actual_path, error)) {
        divergence_drop_frames(&divergence);
        return false;
    }
    *diff = (TraceDiff){.divergence = divergence, .frames = expected->count};
    if (divergence.kind != DIVERGENCE_NONE)
        diff->blunder = blunder_find(expected_log, actual_log);
    diff->expected_log = g_steal_pointer(&expected_log);
    diff->actual_log = g_steal_pointer(&actual_log);
    return true;
}
