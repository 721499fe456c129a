#include "run/verdict.h"

#include "adapters/builtin.h"
#include "adapters/children.h"
#include "adapters/invocation.h"
#include "base/error.h"
#include "compare/view.h"
#include "run/expected.h"

#include <inttypes.h>

enum { EXCESS_OUTPUT_KEPT = 256 };

static const char *const STATUS_NAMES[STATUS_COUNT] = {
    [STATUS_PASS] = "pass",       [STATUS_PARTIAL] = "partial", [STATUS_SKIP] = "skip",
    [STATUS_XFAIL] = "xfail",     [STATUS_FAIL] = "fail",       [STATUS_CRASH] = "crash",
    [STATUS_TIMEOUT] = "timeout", [STATUS_XPASS] = "xpass",
};

const char *status_name(Status status) {
    g_assert(status < STATUS_COUNT);
    return STATUS_NAMES[status];
}

bool status_find(Text name, Status *status) {
    for (*status = 0; *status < STATUS_COUNT; ++*status)
        if (text_is(name, STATUS_NAMES[*status]))
            return true;
    return false;
}

bool status_is_failure(Status status) {
    return status >= STATUS_FAIL;
}

void verdict_clear(Verdict *verdict) {
    g_free(verdict->message);
    g_free(verdict->errors);
    divergence_drop_frames(&verdict->divergence);
    frame_log_free(verdict->frames);
    *verdict = (Verdict){0};
}

static void set_status(Verdict *verdict, Status status, char *message) {
    verdict_clear(verdict);
    verdict->status = status;
    verdict->message = message;
}

static char *describe_failure(const Divergence *divergence, const FrameStream *actual) {
    g_autofree char *place = view_describe(divergence);
    if (!actual->problem)
        return g_steal_pointer(&place);
    /* Frames that could not be read may well be there. */
    if (!place || (actual->ending == ENDING_GARBAGE && divergence->kind == DIVERGENCE_MISSING))
        return g_strdup(actual->problem);
    return g_strdup_printf("%s; %s", actual->problem, place);
}

static Status failure_for(Ending ending) {
    return ending == ENDING_CRASH     ? STATUS_CRASH
           : ending == ENDING_TIMEOUT ? STATUS_TIMEOUT
                                      : STATUS_FAIL;
}

void verdict_of_late_failure(Verdict *verdict, const LateFailure *failure) {
    set_status(verdict, failure_for(failure->ending), g_strdup(failure->problem));
    verdict->errors = g_strdup(failure->errors);
    verdict->is_setup_mistake = failure->ending == ENDING_GARBAGE;
}

static void judge(Verdict *verdict, const FrameStream *expected, FrameStream *actual) {
    const char *unseen = actual->unseen ? actual->unseen : expected ? expected->unseen : NULL;
    if (actual->ending == ENDING_SKIPPED) {
        set_status(verdict, STATUS_SKIP, g_strdup(actual->problem));
    } else if (actual->ending == ENDING_CLEAN && verdict->divergence.kind == DIVERGENCE_NONE) {
        set_status(verdict, unseen ? STATUS_PARTIAL : STATUS_PASS, g_strdup(unseen));
    } else {
        verdict->status = failure_for(actual->ending);
        verdict->is_setup_mistake = actual->is_setup_mistake;
        verdict->message = describe_failure(&verdict->divergence, actual);
        verdict->errors = g_steal_pointer(&actual->errors);
    }
}

static GBytes *read_output(FrameStream *stream) {
    GString *output = g_string_new(NULL);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame))
        text_append(output, text_of_string(frame->output));
    return g_string_free_to_bytes(output);
}

static bool prints_nothing(const Source *source, const Case *test_case, uint64_t last) {
    g_autoptr(FrameStream) stream = expected_open(source, test_case);
    stream->limit = MIN(stream->limit, last + 1);
    g_autoptr(GBytes) output = read_output(stream);
    return g_bytes_get_size(output) == 0 && stream->ending == ENDING_CLEAN;
}

/* All that a run prints, whichever frame prints it. One that shows no frames may never stop. */
static Divergence compare_output(Text wanted, FrameStream *actual, FrameLog *log) {
    Divergence found = {DIVERGENCE_TRANSCRIPT, .expected = frame_new(), .actual = frame_new()};
    text_append(found.expected->output, wanted);
    GString *printed = found.actual->output;
    g_autoptr(Frame) frame = frame_new();
    bool agrees = true;
    while (!(actual->is_output_only && (!agrees || printed->len >= wanted.size)) &&
           stream_next(actual, frame)) {
        Text piece = text_of_string(frame->output);
        if (agrees) {
            size_t common = text_common_prefix(piece, text_after(wanted, printed->len));
            agrees = common == piece.size ||
                     (actual->is_output_only && printed->len + common == wanted.size);
            found.frame = actual->is_output_only ? 0 : frame->number;
            if (log && !actual->is_output_only)
                frame_log_add(log, frame);
        }
        if (printed->len < wanted.size + EXCESS_OUTPUT_KEPT)
            text_append(printed, piece);
    }
    found.digest = g_string_hash(printed);
    if (!agrees || printed->len < wanted.size)
        return found;
    divergence_drop_frames(&found);
    return (Divergence){0};
}

/* What a process had printed when it died or was stopped is a matter of chance. */
static bool is_same_answer(const Verdict *one, const Verdict *other) {
    return one->status == other->status &&
           (one->status != STATUS_FAIL || (one->divergence.digest == other->divergence.digest &&
                                           g_strcmp0(one->message, other->message) == 0));
}

static void swap(Verdict *one, Verdict *other) {
    Verdict kept = *one;
    *one = *other;
    *other = kept;
}

static void call_flaky(Verdict *verdict, const char *why) {
    g_autofree char *message = verdict->message;
    verdict->message = g_strdup_printf("%s; %s", why, message ? message : "one run differed");
    verdict->is_flaky = true;
    verdict->is_setup_mistake = false;
}

static bool compare_up_to(const Check *check, const Case *test_case, uint64_t last,
                          Verdict *verdict, GError **error);

/* A failure in a process that has run other cases may be their doing, so a fresh one decides. */
static bool retry(const Check *check, const Case *test_case, uint64_t last, BatchProcess *used,
                  Verdict *verdict, GError **error) {
    Check fresh = *check;
    fresh.actual.is_fresh = true;
    g_auto(Verdict) second = {0};
    gint64 start = children_clock();
    if (!compare_up_to(&fresh, test_case, last, &second, error)) {
        verdict_clear(verdict);
        return false;
    }
    bool is_same = is_same_answer(verdict, &second);
    batch_note_retry(used, children_clock() - start, !is_same);
    if (is_same)
        return true;
    if (batch_blame_previous(used, verdict->divergence.kind == DIVERGENCE_NONE) ||
        status_is_failure(second.status)) {
        swap(verdict, &second);
        return true;
    }
    g_autofree char *previous = text_safe(batch_previous_case(used));
    g_autofree char *why = g_strdup_printf(
        "state leaked from an earlier case: it passes in a fresh process, but not after %s",
        previous);
    call_flaky(verdict, why);
    return true;
}

/* Compares frames 0 to `last`, which may be fewer than the case has. */
static bool compare_up_to(const Check *check, const Case *test_case, uint64_t last,
                          Verdict *verdict, GError **error) {
    const Implementation *implementation = check->actual.implementation;
    bool has_own_output = test_case->checks_only_output && test_case->output;
    g_autoptr(FrameStream) expected =
        has_own_output ? NULL : expected_open(&check->expected, test_case);
    if (expected && expected->ending == ENDING_SKIPPED) {
        set_status(verdict, STATUS_SKIP, g_strdup(expected->problem));
        verdict->is_setup_mistake = expected->is_setup_mistake;
        return true;
    }
    if (expected && last < test_case->frames)
        expected->limit = last + 1;
    g_autoptr(GBytes) output = has_own_output ? g_bytes_ref(test_case->output) : NULL;
    if (expected && (test_case->checks_only_output || expected->is_output_only))
        output = read_output(expected);
    if (implementation && implementation->adapter->is_output_only &&
        (output ? g_bytes_get_size(output) == 0
                : prints_nothing(&check->expected, test_case, last))) {
        set_status(verdict, STATUS_SKIP,
                   g_strdup("it prints nothing, and only output can be seen"));
        return true;
    }
    Case shortened = *test_case;
    shortened.frames = last;
    g_autoptr(FrameStream) actual = source_open(&check->actual, &shortened);
    verdict_clear(verdict);
    verdict->frames = check->frame_budget > 0 ? frame_log_new(check->frame_budget) : NULL;
    CompareOptions options = {
        .transcript = last < test_case->frames ? NULL : test_case->output,
        .log = verdict->frames,
    };
    verdict->divergence = output ? compare_output(text_of_bytes(output), actual, verdict->frames)
                                 : compare_streams(expected, actual, &options);
    bool is_expected_broken = expected && expected->ending != ENDING_CLEAN;
    if (is_expected_broken || actual->ending == ENDING_TROUBLE) {
        verdict_clear(verdict);
        return error_set(error, "%s", (is_expected_broken ? expected : actual)->problem);
    }
    judge(verdict, expected, actual);
    BatchProcess *used = invocation_reused_process(actual);
    if (!used || check->skips_retry || !status_is_failure(verdict->status))
        return true;
    /* A whole answer that starts rightly is this case's own, so a retry could only add why. */
    bool is_own_answer = actual->ending == ENDING_CLEAN && verdict->divergence.frame > 0;
    return (is_own_answer && batch_has_had_enough_retries(used)) ||
           retry(check, test_case, last, used, verdict, error);
}

/* A failure stands only if it shows again in a run that stops short of what is undefined. */
static bool allow_for_undefined(const Check *check, const Case *test_case, Verdict *verdict,
                                GError **error) {
    uint32_t extra_steps = check->actual.implementation->adapter->extra_steps;
    const Divergence *divergence = &verdict->divergence;
    uint64_t first;
    const char *reason = builtin_undefined(test_case, test_case->frames + extra_steps, &first);
    if (!reason || divergence->kind == DIVERGENCE_TRANSCRIPT)
        return true;
    if (first > 0 && first <= test_case->frames &&
        !compare_up_to(check, test_case, first - 1, verdict, error))
        return false;
    bool died_past_the_end = extra_steps > 0 && divergence->kind == DIVERGENCE_NONE;
    if (first == 0 || !status_is_failure(verdict->status) || died_past_the_end)
        set_status(verdict,
                   first == 0 || verdict->status == STATUS_SKIP ? STATUS_SKIP : STATUS_PARTIAL,
                   g_strdup_printf("undefined from frame %" PRIu64 ": %s", first, reason));
    return true;
}

bool verdict_check(const Check *check, const Case *test_case, Verdict *verdict, GError **error) {
    *verdict = (Verdict){0};
    if (!compare_up_to(check, test_case, test_case->frames, verdict, error))
        return false;
    if (status_is_failure(verdict->status) && check->actual.implementation)
        return allow_for_undefined(check, test_case, verdict, error);
    return true;
}

bool verdict_check_repeatedly(const Check *check, const Case *test_case, unsigned times,
                              Verdict *verdict, GError **error) {
    if (!verdict_check(check, test_case, verdict, error))
        return false;
    for (unsigned run = 2; run <= times && !verdict->is_flaky; run++) {
        g_auto(Verdict) again = {0};
        if (!verdict_check(check, test_case, &again, error))
            return false;
        if (is_same_answer(verdict, &again) && !again.is_flaky)
            continue;
        if (again.is_flaky || !status_is_failure(verdict->status))
            swap(verdict, &again);
        g_autofree char *why = g_strdup_printf(
            "flaky: it answers differently from run to run (runs 1 and %u differ)", run);
        if (!verdict->is_flaky && status_is_failure(verdict->status))
            call_flaky(verdict, why);
    }
    return true;
}
