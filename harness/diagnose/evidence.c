#include "diagnose/evidence.h"

#include "shrink/cuts.h"
#include "shrink/trial.h"

/* How far past its first wrong frame a run is followed. */
enum { FEWEST_LATER_FRAMES = 3, MOST_LATER_CELLS = 30000, LEAST_FRAME_CELLS = 100 };

enum { COST_OF_LOADING_A_SYMBOL = 20 };

static uint64_t number_at(const GList *link) {
    return link ? ((const Frame *)link->data)->number : 0;
}

/* Frames from a source: from number `first`, as many as the budget holds. */
static FrameLog *record(const Source *source, const Case *test_case, uint64_t first) {
    g_autoptr(FrameStream) stream = source_open(source, test_case);
    FrameLog *log = frame_log_new(EVIDENCE_BUDGET);
    frame_log_pin(log);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame) && (frame->number < first || frame_log_add(log, frame)))
        continue;
    return log;
}

Evidence *evidence_of_a_pass(const Case *test_case, const Source *expected) {
    FrameLog *frames = record(expected, test_case, 0);
    Evidence evidence = {test_case, frames, number_at(frames->frames.tail), .own_frames = frames};
    return g_memdup2(&evidence, sizeof evidence);
}

Evidence *evidence_new(const Case *test_case, const Verdict *verdict, const Source *expected) {
    g_assert(verdict->frames || verdict->status == STATUS_PASS);
    Evidence *evidence =
        verdict->frames
            ? g_memdup2(&(Evidence){test_case, verdict->frames, .last = 0}, sizeof(Evidence))
            : evidence_of_a_pass(test_case, expected);
    const GQueue *frames = &evidence->frames->frames;
    const Divergence *divergence = &verdict->divergence;
    uint64_t cells = g_bytes_get_size(test_case->program) + LEAST_FRAME_CELLS +
                     (frames->head ? ((const Frame *)frames->head->data)->rows->len : 0) / 2;
    uint64_t newest = number_at(frames->tail);
    /* The last frame of a run that died may be cut short. */
    bool died = verdict->status == STATUS_CRASH || verdict->status == STATUS_TIMEOUT;
    if (died && newest > 0 && newest + (divergence->kind == DIVERGENCE_MISSING) > divergence->frame)
        newest--;
    evidence->last = MIN(MIN(newest, test_case->frames),
                         divergence->frame + MAX(FEWEST_LATER_FRAMES, MOST_LATER_CELLS / cells));
    evidence->crashed = verdict->status == STATUS_CRASH && evidence->last == newest;
    evidence->symbol_count = shrink_count_symbols(test_case->program);
    evidence->cost =
        cells * (evidence->last + 1) + COST_OF_LOADING_A_SYMBOL * evidence->symbol_count;
    evidence->symbols = symbols_in(text_of_bytes(test_case->program));
    for (const GList *link = frames->head; link && number_at(link) <= evidence->last;
         link = link->next)
        evidence->symbols |= symbols_in(text_of_string(((const Frame *)link->data)->rows));
    return evidence;
}

Evidence *evidence_gather(const Check *check, Case *test_case) {
    g_auto(Verdict) verdict = {0};
    if (!trial_run(check, test_case, &verdict) ||
        (verdict.status != STATUS_PASS &&
         (verdict.status != STATUS_FAIL || !wrong_place_of(&verdict.divergence).is_in_a_frame))) {
        case_free(test_case);
        return NULL;
    }
    Evidence *evidence = evidence_new(test_case, &verdict, &(Source){0});
    evidence->own_case = test_case;
    if (verdict.frames)
        evidence->own_frames = g_steal_pointer(&verdict.frames);
    return evidence;
}

void evidence_free(Evidence *evidence) {
    if (!evidence)
        return;
    g_clear_pointer(&evidence->mismatches, g_array_unref);
    case_free(evidence->own_case);
    frame_log_free(evidence->own_frames);
    g_free(evidence);
}

bool evidence_is_failure(const Evidence *evidence) {
    return evidence->result && evidence->result->verdict.status != STATUS_PASS;
}

bool evidence_is_still(const Evidence *evidence) {
    const GList *first = evidence->frames->frames.head;
    for (const GList *link = first; link && number_at(link) <= evidence->last; link = link->next) {
        const Frame *frame = link->data;
        if (frame->output->len > 0 ||
            !g_string_equal(frame->rows, ((const Frame *)first->data)->rows))
            return false;
    }
    return true;
}

Blunder evidence_blunder(const Source *expected, const Case *test_case, const Verdict *verdict,
                         const Blunder *only) {
    const Blunder none = {.kind = BLUNDER_NONE};
    if (!verdict->frames || verdict->status != STATUS_FAIL)
        return none;
    g_autoptr(FrameLog) wanted =
        record(expected, test_case, number_at(verdict->frames->frames.head));
    if (only)
        return blunder_fits(*only, wanted, verdict->frames) ? *only : none;
    return blunder_find(wanted, verdict->frames);
}

/* SplitMix64's finaliser, so that neighbouring seeds share no programs. */
static uint64_t scramble(uint64_t value) {
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

Case *evidence_generate(rube_language language, rube_dialect dialect, uint64_t seed,
                        uint64_t number) {
    rube_sample sample;
    rube_generate(language, scramble(scramble(seed) + number), &sample);
    g_autofree char *id = g_strdup_printf("program %" G_GUINT64_FORMAT, number);
    Case *test_case = case_new(id, (Text){sample.source, sample.source_size});
    test_case->language = language;
    test_case->dialect = dialect;
    test_case->width = sample.width;
    test_case->height = sample.height;
    test_case->frames = sample.frames;
    test_case->input = sample.input_size > 0 ? g_bytes_new(sample.input, sample.input_size) : NULL;
    return test_case;
}
