#include "diagnose/evidence.h"

#include "shrink/cuts.h"
#include "shrink/trial.h"

/* How far past its first wrong frame a run is followed. */
enum { FEWEST_LATER_FRAMES = 3, MOST_LATER_CELLS = 30000, LEAST_FRAME_CELLS = 100 };

static uint64_t number_at(const GList *link) {
    return link ? ((const Frame *)link->data)->number : 0;
}

static Evidence *measured(Evidence evidence, uint64_t wrong_frame) {
    const GQueue *frames = &evidence.frames->frames;
    Text program = text_of_bytes(evidence.test_case.program);
    uint64_t cells = program.size + LEAST_FRAME_CELLS +
                     (frames->head ? ((const Frame *)frames->head->data)->rows->len : 0) / 2;
    evidence.last = MIN(MIN(evidence.last, evidence.test_case.frames),
                        wrong_frame + MAX(FEWEST_LATER_FRAMES, MOST_LATER_CELLS / cells));
    evidence.symbol_count = shrink_count_symbols(evidence.test_case.program);
    evidence.cost = cells * (evidence.last + 1);
    symbols_add(&evidence.symbols, program);
    bool is_grid = rube_language_describe(evidence.test_case.language)->is_grid;
    for (const GList *link = frames->head; is_grid && link && number_at(link) <= evidence.last;
         link = link->next)
        symbols_add(&evidence.symbols, text_of_string(((const Frame *)link->data)->rows));
    return g_memdup2(&evidence, sizeof evidence);
}

Evidence *evidence_record(const Case *test_case, const Source *source) {
    g_autoptr(FrameStream) stream = source_open(source, test_case);
    FrameLog *log = frame_log_new(EVIDENCE_BUDGET);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame) && frame_log_add(log, frame))
        frame_log_pin(log);
    return measured((Evidence){*test_case, log, number_at(log->frames.tail), .own_frames = log},
                    test_case->frames);
}

Evidence *evidence_new(const Case *test_case, const Verdict *verdict) {
    if (!verdict->frames || !status_is_failure(verdict->status))
        return evidence_record(test_case, &(Source){0});
    const Divergence *divergence = &verdict->divergence;
    uint64_t newest = number_at(verdict->frames->frames.tail);
    /* The last frame of a run that died may be cut short. */
    bool died = verdict->status == STATUS_CRASH || verdict->status == STATUS_TIMEOUT;
    if (died && newest > 0 && newest + (divergence->kind == DIVERGENCE_MISSING) > divergence->frame)
        newest--;
    Evidence *evidence =
        measured((Evidence){*test_case, verdict->frames, .last = newest}, divergence->frame);
    evidence->crashed = verdict->status == STATUS_CRASH && evidence->last == newest;
    return evidence;
}

Evidence *evidence_of_trial(Shrunk *tried) {
    const Verdict *verdict = tried ? &tried->verdict : NULL;
    if (!verdict ||
        (status_is_failure(verdict->status) && evidence_symptom(verdict) != CAUSE_UNKNOWN)) {
        trial_free(tried);
        return NULL;
    }
    Evidence *evidence = evidence_new(tried->test_case, verdict);
    evidence->tried = tried;
    return evidence;
}

void evidence_free(Evidence *evidence) {
    if (!evidence)
        return;
    g_clear_pointer(&evidence->mismatches, g_array_unref);
    trial_free(evidence->tried);
    frame_log_free(evidence->own_frames);
    g_free(evidence);
}

bool evidence_is_failure(const Evidence *evidence) {
    return evidence->result && !evidence->tried;
}

const Divergence *evidence_first_mismatch(const Evidence *evidence) {
    const GArray *all = evidence->mismatches;
    return all && all->len > 0 ? &g_array_index(all, Divergence, 0) : NULL;
}

Frame *evidence_frame_before(const Evidence *evidence, const Divergence *place) {
    for (const GList *link = evidence->frames->frames.head; link; link = link->next)
        if (number_at(link) + 1 == place->frame)
            return link->data;
    const Divergence *first =
        evidence_is_failure(evidence) ? &evidence->result->verdict.divergence : NULL;
    return first && first->frame == place->frame ? first->before : NULL;
}

CauseKind evidence_symptom(const Verdict *verdict) {
    if (verdict->status == STATUS_CRASH || verdict->status == STATUS_TIMEOUT)
        return verdict->status == STATUS_CRASH ? CAUSE_CRASH : CAUSE_TIMEOUT;
    const Divergence *divergence = &verdict->divergence;
    bool has_frames =
        divergence_is_in_a_frame(divergence) || divergence->kind == DIVERGENCE_TRANSCRIPT;
    return has_frames ? CAUSE_UNKNOWN : CAUSE_BAD_TRACE;
}
