#include "run/record.h"

#include "adapters/builtin.h"
#include "base/error.h"
#include "base/pending_file.h"
#include "base/reader.h"
#include "suite/golden.h"

#include <inttypes.h>
#include <unistd.h>

/* What was learnt of a run while its frames were being written. */
typedef struct {
    bool is_whole;     /* it reached the case's last frame, or halted */
    bool holds_output; /* some frame's output is not known */
    bool matches_transcript;
    bool matches_golden;
} Written;

static Written write_frames(FrameStream *run, const Case *test_case, FrameStream *golden,
                            PendingFile *pending) {
    g_autoptr(Frame) frame = frame_new();
    g_autoptr(Frame) old = frame_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Text transcript = text_of_bytes(test_case->output);
    Written written = {.matches_transcript = true, .matches_golden = golden != NULL};
    while (stream_next(run, frame)) {
        frame_write(frame, g_string_truncate(text, 0));
        pending_file_write(pending, text_of_string(text));
        Text printed = text_of_string(frame->output);
        written.is_whole = frame->number == test_case->frames || frame->halted;
        written.holds_output |= frame->output_is_held;
        written.matches_transcript &= text_common_prefix(printed, transcript) == printed.size;
        transcript = text_after(transcript, printed.size);
        written.matches_golden =
            written.matches_golden && stream_next(golden, old) && frame_equal(frame, old);
    }
    written.matches_transcript =
        !test_case->output || (written.matches_transcript && transcript.size == 0);
    written.matches_golden =
        written.matches_golden && !stream_next(golden, old) && golden->ending == ENDING_CLEAN;
    return written;
}

static char *find_fault(const FrameStream *run, Written written) {
    if (run->ending != ENDING_CLEAN)
        return g_strdup(run->problem);
    if (run->unseen)
        return g_strdup_printf("the view is partial: %s", run->unseen);
    if (written.holds_output)
        return g_strdup("the view is partial: it does not show which step printed what");
    if (!written.is_whole)
        return g_strdup_printf("frame %" PRIu64 " is missing", run->count);
    if (!written.matches_transcript)
        return g_strdup("what it printed differs from the case's 'output'");
    return NULL;
}

static char *find_objection(const Source *source, const Case *test_case) {
    if (source->implementation && source->implementation->adapter->is_output_only)
        return g_strdup("the view is partial: the adapter sees only output");
    uint64_t first;
    const char *undefined = test_case->dialect == RUBE_DIALECT_LEGACY
                                ? builtin_undefined(test_case, test_case->frames, &first)
                                : NULL;
    return undefined ? g_strdup_printf("undefined from frame %" PRIu64 ": %s", first, undefined)
                     : NULL;
}

/* Byte for byte, so that it still names its recorder. The first may be a link, or read-only. */
static bool copy_golden(const char *from, const char *to, GError **error) {
    g_autoptr(Reader) reader = reader_open(from, error);
    g_autoptr(PendingFile) pending = reader ? pending_file_new(to, error) : NULL;
    if (!pending)
        return false;
    for (Text chunk; (chunk = reader_peek(reader, 1)).size > 0; reader_skip(reader, chunk.size))
        pending_file_write(pending, chunk);
    return reader_problem(reader) ? error_set(error, "%s: %s", from, reader_problem(reader))
                                  : pending_file_commit(pending, to, error);
}

/* Puts a good run in its place. `former` is the case's golden under another name, or NULL. */
static bool store(PendingFile *pending, const char *path, GoldenState state, const char *former,
                  bool matches, Recording *recording, GError **error) {
    g_autofree char *new_path = g_strconcat(path, ".new", NULL);
    if (former && state == GOLDEN_MISSING) {
        if (!copy_golden(former, path, error))
            return false;
        recording->has_copied = true;
    }
    if (state == GOLDEN_STALE || (!matches && (former || state == GOLDEN_FRESH))) {
        recording->outcome = RECORDED_CHANGED;
        return matches ? copy_golden(former, new_path, error)
                       : pending_file_commit(pending, new_path, error);
    }
    recording->outcome = former    ? RECORDED_RENAMED
                         : matches ? RECORDED_UNCHANGED
                                   : RECORDED_WRITTEN;
    if (recording->outcome == RECORDED_WRITTEN && !pending_file_commit(pending, path, error))
        return false;
    unlink(new_path); /* an earlier proposal, which this run does not bear out */
    return true;
}

bool record_renamed_case(const Source *source, const Case *test_case, const char *folder,
                         const char *recorder, const char *former, Recording *recording,
                         GError **error) {
    *recording =
        (Recording){.outcome = RECORDED_REFUSED, .reason = find_objection(source, test_case)};
    if (recording->reason)
        return true;
    g_autofree char *path = golden_path(folder, test_case->id, GOLDEN_SUFFIX);
    g_autoptr(PendingFile) pending = pending_file_new(path, error);
    if (!pending)
        return false;
    g_autofree char *header = golden_header(test_case, recorder);
    pending_file_write(pending, text_of(header));

    GoldenState state = golden_state(path, test_case);
    former = state == GOLDEN_FRESH ? NULL : former;
    const char *known = state == GOLDEN_FRESH ? path : former;
    g_autoptr(FrameStream) golden = known ? golden_open_file(known, test_case) : NULL;
    g_autoptr(FrameStream) run = source_open(source, test_case);
    Written written = write_frames(run, test_case, golden, pending);
    const FrameStream *troubled = golden && golden->ending == ENDING_TROUBLE ? golden : run;
    if (troubled->ending == ENDING_TROUBLE)
        return error_set(error, "%s", troubled->problem);
    if ((recording->reason = find_fault(run, written))) {
        recording->outcome = run->ending == ENDING_SKIPPED ? RECORDED_SKIPPED : RECORDED_REFUSED;
        recording->errors = g_steal_pointer(&run->errors);
        return true;
    }
    return store(pending, path, state, former, written.matches_golden, recording, error);
}

bool record_case(const Source *source, const Case *test_case, const char *folder,
                 const char *recorder, Recording *recording, GError **error) {
    return record_renamed_case(source, test_case, folder, recorder, NULL, recording, error);
}

void recording_clear(Recording *recording) {
    g_clear_pointer(&recording->reason, g_free);
    g_clear_pointer(&recording->errors, g_free);
}
