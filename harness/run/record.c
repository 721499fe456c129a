#include "run/record.h"

#include "adapters/builtin.h"
#include "base/error.h"
#include "base/pending_file.h"
#include "suite/golden.h"

#include <inttypes.h>
#include <unistd.h>

enum { SHOWN_BEFORE = 20, SHOWN_BYTES = 60 }; /* of output that differs */

/* What was learnt of a run while its frames were being written. */
typedef struct {
    bool is_whole;     /* it reached the case's last frame, or halted */
    bool holds_output; /* some frame's output is not known */
    bool matches_golden;
} Written;

static Written write_frames(FrameStream *run, const Case *test_case, FrameStream *golden,
                            PendingFile *pending, GString *printed) {
    g_autoptr(Frame) frame = frame_new();
    g_autoptr(Frame) old = frame_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Written written = {.matches_golden = golden != NULL};
    while (stream_next(run, frame)) {
        frame_write(frame, g_string_truncate(text, 0));
        pending_file_write(pending, text_of_string(text));
        written.is_whole = frame->number == test_case->frames || frame->halted;
        written.holds_output |= frame->output_is_held;
        if (printed->len < text_of_bytes(test_case->output).size + SHOWN_BYTES)
            text_append(printed, text_of_string(frame->output));
        written.matches_golden =
            written.matches_golden && stream_next(golden, old) && frame_equal(frame, old);
    }
    written.matches_golden =
        written.matches_golden && !stream_next(golden, old) && golden->ending == ENDING_CLEAN;
    return written;
}

static void append_excerpt(GString *out, const char *before, Text text, size_t from) {
    Text rest = text_after(text, from);
    g_string_append_printf(out, "%s%s", before, from > 0 ? "..." : "");
    text_append_quoted(out, (Text){rest.data, MIN(rest.size, SHOWN_BYTES)});
    g_string_append(out, rest.size > SHOWN_BYTES ? "..." : "");
}

static char *compare_output(Text expected, Text actual) {
    size_t common = text_common_prefix(expected, actual), from = common - MIN(common, SHOWN_BEFORE);
    if (common == MAX(expected.size, actual.size))
        return NULL;
    GString *out = g_string_new("what it printed differs from the case's 'output'");
    append_excerpt(out, ": expected ", expected, from);
    append_excerpt(out, ", actual ", actual, from);
    return g_string_free(out, false);
}

static char *find_flaw(const FrameStream *run, Written written, const Case *test_case,
                       const GString *printed) {
    if (run->ending != ENDING_CLEAN)
        return g_strdup(run->problem);
    if (run->unseen)
        return g_strdup_printf("the view is partial: %s", run->unseen);
    if (written.holds_output)
        return g_strdup("the view is partial: it does not show which step printed what");
    if (!written.is_whole)
        return g_strdup_printf("frame %" PRIu64 " is missing", run->count);
    return test_case->output
               ? compare_output(text_of_bytes(test_case->output), text_of_string(printed))
               : NULL;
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

/* Puts a good run in its place. `former` is the case's golden under another name, or NULL. */
static bool store(PendingFile *pending, const char *path, GoldenState state, const char *former,
                  bool matches, Recording *recording, GError **error) {
    g_autofree char *new_path = g_strconcat(path, ".new", NULL);
    if (former && state == GOLDEN_MISSING) {
        if (!golden_copy(former, path, error))
            return false;
        recording->has_copied = true;
    }
    if (state == GOLDEN_STALE || (!matches && (former || state == GOLDEN_FRESH))) {
        recording->outcome = RECORDED_CHANGED;
        return matches ? golden_copy(former, new_path, error)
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

/* Runs the case, and stores its frames unless it sets recording->reason. */
static bool record_run(const RecordPlan *plan, const Case *test_case, const char *path,
                       GoldenState state, const char *former, Recording *recording,
                       GError **error) {
    g_autoptr(PendingFile) pending = pending_file_new(path, error);
    if (!pending)
        return false;
    g_autofree char *header = golden_header(test_case, plan->recorder);
    pending_file_write(pending, text_of(header));
    const char *known = state == GOLDEN_FRESH ? path : former;
    g_autoptr(FrameStream) golden = known ? golden_open_file(known, test_case) : NULL;
    g_autoptr(FrameStream) run = source_open(&plan->source, test_case);
    g_autoptr(GString) printed = g_string_new(NULL);
    Written written = write_frames(run, test_case, golden, pending, printed);
    const FrameStream *troubled = golden && golden->ending == ENDING_TROUBLE ? golden : run;
    if (troubled->ending == ENDING_TROUBLE)
        return error_set(error, "%s", troubled->problem);
    if ((recording->reason = find_flaw(run, written, test_case, printed))) {
        recording->outcome = run->ending == ENDING_SKIPPED ? RECORDED_SKIPPED : RECORDED_REFUSED;
        recording->errors = g_steal_pointer(&run->errors);
        return true;
    }
    return store(pending, path, state, former, written.matches_golden, recording, error);
}

bool record_by_plan(const RecordPlan *plan, const Case *test_case, const char *former,
                    Recording *recording, GError **error) {
    g_autofree char *path = golden_path(plan->folder, test_case->id, GOLDEN_SUFFIX);
    GoldenState state = golden_state(path, test_case);
    bool is_switched = case_is_switched(test_case),
         was_switched = golden_has_field(path, GOLDEN_SWITCHES);
    if (state == GOLDEN_FRESH && was_switched && !is_switched)
        state = GOLDEN_STALE;
    /* A proposal with the same frames stays, since it may be from a better recorder. */
    g_autofree char *proposal = golden_path(plan->folder, test_case->id, GOLDEN_NEW_SUFFIX);
    if (!former && state == GOLDEN_STALE && golden_state(proposal, test_case) == GOLDEN_FRESH)
        former = proposal;
    if (state == GOLDEN_FRESH ||
        (former && is_switched != golden_has_field(former, GOLDEN_SWITCHES)))
        former = NULL;
    *recording = (Recording){
        .outcome = RECORDED_REFUSED,
        .reason = is_switched && state != GOLDEN_MISSING && !was_switched
                      ? g_strdup("its golden was recorded without switches: give another --golden")
                      : find_objection(&plan->source, test_case),
    };
    if (!recording->reason && !record_run(plan, test_case, path, state, former, recording, error))
        return false;
    if (recording->reason && plan->is_baseline && state != GOLDEN_FRESH)
        recording->outcome = RECORDED_SKIPPED;
    return true;
}

bool record_case(const Source *source, const Case *test_case, const char *folder,
                 const char *recorder, Recording *recording, GError **error) {
    return record_by_plan(&(RecordPlan){*source, folder, recorder, false}, test_case, NULL,
                          recording, error);
}

void recording_clear(Recording *recording) {
    g_clear_pointer(&recording->reason, g_free);
    g_clear_pointer(&recording->errors, g_free);
}
