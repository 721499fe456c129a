#include "diagnose/evidence.h"

#include "adapters/builtin.h"
#include "explain/suspects.h"

static uint64_t first_number(const FrameLog *log) {
    return log->frames.head ? ((const Frame *)log->frames.head->data)->number : 0;
}

static void skip_to(FrameStream *stream, uint64_t number) {
    g_autoptr(Frame) frame = frame_new();
    while (stream->count < number && stream_next(stream, frame))
        continue;
}

Likeness evidence_compare(const Case *test_case, rube_quirk_set quirks, const Verdict *verdict) {
    const FrameLog *log = verdict->frames;
    if (!log)
        return (Likeness){0};
    g_autoptr(FrameStream) engine = builtin_open(test_case, quirks);
    g_autoptr(FrameStream) kept = frame_log_open(log);
    uint64_t first = first_number(log);
    skip_to(engine, first);
    /* A run that went on past its divergence may have more frames than were kept. */
    bool went_on = verdict->status != STATUS_CRASH && verdict->status != STATUS_TIMEOUT &&
                   verdict->divergence.kind != DIVERGENCE_MISSING;
    if (went_on)
        engine->limit = MIN(engine->limit, first + log->frames.length);
    Divergence found = compare_streams(engine, kept, &(CompareOptions){.stops_early = true});
    found.frame += found.kind == DIVERGENCE_NONE ? 0 : first;
    bool ends_alike = engine->ending == ENDING_CLEAN ? went_on : verdict->status == STATUS_CRASH;
    return (Likeness){found.kind == DIVERGENCE_NONE && ends_alike, found};
}

double evidence_reach(const Case *test_case, rube_quirk_set quirks, const Verdict *verdict) {
    Likeness likeness = evidence_compare(test_case, quirks, verdict);
    g_auto(Divergence) divergence = likeness.divergence;
    if (likeness.is_exact)
        return EVIDENCE_EXACT;
    if (divergence.kind == DIVERGENCE_NONE)
        return (double)test_case->frames + 1;
    return (double)divergence.frame + 1 / (2 + (double)suspects_wrong_cells(&divergence, NULL, 0));
}

bool evidence_is_reproduced(const Case *test_case, rube_quirk_set quirks, const Verdict *verdict) {
    return evidence_reach(test_case, quirks, verdict) == EVIDENCE_EXACT;
}

FrameLog *evidence_record(const Source *source, const Case *test_case, uint64_t first) {
    g_autoptr(FrameStream) stream = source_open(source, test_case);
    skip_to(stream, first);
    FrameLog *log = frame_log_new(EVIDENCE_BUDGET);
    frame_log_pin(log);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame) && frame_log_add(log, frame))
        continue;
    return log;
}

Slip evidence_slip(const Source *expected, const Case *test_case, const Verdict *verdict,
                   const Slip *only) {
    const Slip none = {.kind = SLIP_NONE};
    if (!verdict->frames || verdict->status != STATUS_FAIL)
        return none;
    g_autoptr(FrameLog) wanted =
        evidence_record(expected, test_case, first_number(verdict->frames));
    if (only)
        return slip_fits(*only, wanted, verdict->frames) ? *only : none;
    return slip_find(wanted, verdict->frames);
}
