#include "diagnose/evidence.h"

#include "adapters/builtin.h"

static uint64_t first_number(const FrameLog *log) {
    return log->frames.head ? ((const Frame *)log->frames.head->data)->number : 0;
}

static void skip_to(FrameStream *stream, uint64_t number) {
    g_autoptr(Frame) frame = frame_new();
    while (stream->count < number && stream_next(stream, frame))
        continue;
}

Likeness evidence_compare(const Case *item, rube_quirk_set quirks, const Verdict *verdict) {
    const FrameLog *log = verdict->frames;
    if (!log)
        return (Likeness){0};
    g_autoptr(FrameStream) engine = builtin_open(item, quirks);
    g_autoptr(FrameStream) kept = frame_log_replay(log);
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

bool evidence_is_reproduced(const Case *item, rube_quirk_set quirks, const Verdict *verdict) {
    Likeness likeness = evidence_compare(item, quirks, verdict);
    divergence_drop_frames(&likeness.divergence);
    return likeness.is_exact;
}

FrameLog *evidence_record(const Source *source, const Case *item, uint64_t first) {
    g_autoptr(FrameStream) stream = source_open(source, item);
    skip_to(stream, first);
    FrameLog *log = frame_log_new(EVIDENCE_BUDGET);
    frame_log_pin(log);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame) && frame_log_add(log, frame))
        continue;
    return log;
}

Blunder evidence_blunder(const Source *expected, const Case *item, const Verdict *verdict,
                         const Blunder *only) {
    const Blunder none = {.kind = BLUNDER_NONE};
    if (!verdict->frames || verdict->status != STATUS_FAIL)
        return none;
    g_autoptr(FrameLog) wanted = evidence_record(expected, item, first_number(verdict->frames));
    if (only)
        return blunder_fits(*only, wanted, verdict->frames) ? *only : none;
    return blunder_find(wanted, verdict->frames);
}
