#include "run/verdict.h"

#include "adapters/builtin.h"
#include "base/error.h"
#include "compare/view.h"

#include <inttypes.h>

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
    if (!place)
        return g_strdup(actual->problem);
    return g_strdup_printf("%s; %s", actual->problem, place);
}

static void judge(Verdict *verdict, FrameStream *actual) {
    if (actual->ending == ENDING_SKIPPED) {
        set_status(verdict, STATUS_SKIP, g_strdup(actual->problem));
    } else if (actual->ending == ENDING_CLEAN && verdict->divergence.kind == DIVERGENCE_NONE) {
        set_status(verdict, actual->unseen ? STATUS_PARTIAL : STATUS_PASS,
                   g_strdup(actual->unseen));
    } else {
        verdict->status = actual->ending == ENDING_CRASH     ? STATUS_CRASH
                          : actual->ending == ENDING_TIMEOUT ? STATUS_TIMEOUT
                                                             : STATUS_FAIL;
        verdict->message = describe_failure(&verdict->divergence, actual);
        verdict->errors = g_steal_pointer(&actual->errors);
    }
}

static bool prints_nothing(const Source *source, const Case *test_case, uint64_t last) {
    g_autoptr(FrameStream) stream = source_open(source, test_case);
    g_autoptr(Frame) frame = frame_new();
    while (stream->count <= last && stream_next(stream, frame))
        if (frame->output->len > 0)
            return false;
    return stream->ending == ENDING_CLEAN;
}

/* Compares frames 0 to `last`, which may be fewer than the case has. */
static bool compare_up_to(const Check *check, const Case *test_case, uint64_t last,
                          Verdict *verdict, GError **error) {
    const Implementation *implementation = check->actual.implementation;
    if (implementation && implementation->adapter->is_output_only &&
        prints_nothing(&check->expected, test_case, last)) {
        set_status(verdict, STATUS_SKIP,
                   g_strdup("it prints nothing, and only output can be seen"));
        return true;
    }
    Case shortened = *test_case;
    shortened.frames = last;
    g_autoptr(FrameStream) actual = source_open(&check->actual, &shortened);
    g_autoptr(FrameStream) expected = source_open(&check->expected, test_case);
    if (last < test_case->frames)
        expected->limit = last + 1;
    verdict_clear(verdict);
    verdict->frames = check->frame_budget > 0 ? frame_log_new(check->frame_budget) : NULL;
    CompareOptions options = {
        .transcript = last < test_case->frames ? NULL : test_case->output,
        .log = verdict->frames,
    };
    verdict->divergence = compare_streams(expected, actual, &options);
    if (expected->ending != ENDING_CLEAN || actual->ending == ENDING_TROUBLE) {
        verdict_clear(verdict);
        return error_set(error, "%s", expected->problem ? expected->problem : actual->problem);
    }
    judge(verdict, actual);
    return true;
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
