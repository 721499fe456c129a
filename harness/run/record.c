#include "run/record.h"

#include "adapters/builtin.h"
#include "base/error.h"
#include "base/files.h"
#include "suite/golden.h"

#include <inttypes.h>
#include <unistd.h>

/* What was learnt of a run while its frames were being written. */
typedef struct {
    bool is_whole;     /* it reached the case's last frame, or halted */
    bool holds_output; /* some frame's output is not known */
    bool matches_transcript;
    bool matches_golden;
} Take;

static Take write_frames(FrameStream *run, const Case *item, FrameStream *golden, Draft *draft) {
    g_autoptr(Frame) frame = frame_new();
    g_autoptr(Frame) old = frame_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Text transcript = text_of_bytes(item->output);
    Take take = {.matches_transcript = true, .matches_golden = golden != NULL};
    while (stream_next(run, frame)) {
        frame_write(frame, g_string_truncate(text, 0));
        draft_write(draft, text_of_string(text));
        Text printed = text_of_string(frame->output);
        take.is_whole = frame->number == item->frames || frame->halted;
        take.holds_output |= frame->output_is_held;
        take.matches_transcript &= text_common_prefix(printed, transcript) == printed.size;
        transcript = text_after(transcript, printed.size);
        take.matches_golden =
            take.matches_golden && stream_next(golden, old) && frame_equal(frame, old);
    }
    take.matches_transcript = !item->output || (take.matches_transcript && transcript.size == 0);
    take.matches_golden =
        take.matches_golden && !stream_next(golden, old) && golden->ending == ENDING_CLEAN;
    return take;
}

static char *find_fault(const FrameStream *run, Take take) {
    if (run->ending != ENDING_CLEAN)
        return g_strdup(run->problem);
    if (run->unseen)
        return g_strdup_printf("the view is partial: %s", run->unseen);
    if (take.holds_output)
        return g_strdup("the view is partial: it does not show which step printed what");
    if (!take.is_whole)
        return g_strdup_printf("frame %" PRIu64 " is missing", run->count);
    if (!take.matches_transcript)
        return g_strdup("what it printed differs from the case's 'output'");
    return NULL;
}

static char *find_objection(const Source *source, const Case *item) {
    if (source->implementation && source->implementation->adapter->is_output_only)
        return g_strdup("the view is partial: the adapter sees only output");
    uint64_t first;
    const char *undefined =
        item->dialect == RUBE_DIALECT_LEGACY ? builtin_undefined(item, item->frames, &first) : NULL;
    return undefined ? g_strdup_printf("undefined from frame %" PRIu64 ": %s", first, undefined)
                     : NULL;
}

bool record_case(const Source *source, const Case *item, const char *folder, const char *recorder,
                 Recording *recording, GError **error) {
    *recording = (Recording){.outcome = RECORDED_REFUSED, .reason = find_objection(source, item)};
    if (recording->reason)
        return true;
    g_autofree char *path = golden_path(folder, item->id, GOLDEN_SUFFIX);
    g_autofree char *new_path = golden_path(folder, item->id, GOLDEN_NEW_SUFFIX);
    g_autoptr(Draft) draft = draft_new(path, error);
    if (!draft)
        return false;
    g_autofree char *header = golden_header(item, recorder);
    draft_write(draft, text_of(header));

    GoldenState state = golden_state(path, item);
    g_autoptr(FrameStream) golden = state == GOLDEN_FRESH ? golden_open(folder, item) : NULL;
    g_autoptr(FrameStream) run = source_open(source, item);
    Take take = write_frames(run, item, golden, draft);
    const FrameStream *troubled = golden && golden->ending == ENDING_TROUBLE ? golden : run;
    if (troubled->ending == ENDING_TROUBLE)
        return error_set(error, "%s", troubled->problem);
    if ((recording->reason = find_fault(run, take))) {
        recording->outcome = run->ending == ENDING_SKIPPED ? RECORDED_SKIPPED : RECORDED_REFUSED;
        recording->errors = g_steal_pointer(&run->errors);
        return true;
    }

    if (state != GOLDEN_MISSING && !take.matches_golden) {
        recording->outcome = RECORDED_CHANGED;
        return draft_commit(draft, new_path, error);
    }
    unlink(new_path); /* an earlier proposal, which this run does not bear out */
    recording->outcome = state == GOLDEN_MISSING ? RECORDED_WRITTEN : RECORDED_UNCHANGED;
    return state != GOLDEN_MISSING || draft_commit(draft, path, error);
}

void recording_clear(Recording *recording) {
    g_clear_pointer(&recording->reason, g_free);
    g_clear_pointer(&recording->errors, g_free);
}
