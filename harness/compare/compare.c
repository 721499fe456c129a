#include "compare/compare.h"

#include <string.h>

typedef struct {
    FrameStream *expected_stream, *actual_stream;
    CompareOptions options;
    Divergence found;   /* its frames are the ones being compared */
    GString *put_by[2]; /* expected and actual output that cannot be compared yet */
    GString *unmatched; /* output that an output-only run has given ahead of its frame */
    Text transcript;    /* what is still to be printed */
    GString *printed;   /* what the frame that departs from the transcript printed */
    uint64_t transcript_frame;
    bool transcript_differs;
} Comparison;

static uint32_t first_differing_column(Text a, Text b) {
    size_t column = text_common_prefix(a, b);
    Text longer = a.size > b.size ? a : b;
    if (column == MIN(a.size, b.size))
        while (longer.data[column] == ' ')
            column++;
    return (uint32_t)column + 1;
}

bool compare_find_cell(const Frame *expected, const Frame *actual, uint32_t *row,
                       uint32_t *column) {
    Text left = text_of_string(expected->rows), right = text_of_string(actual->rows);
    if (left.size == right.size && memcmp(left.data, right.data, left.size) == 0)
        return false;
    /* Zero means all rows, and wraps round to the most. */
    uint32_t last_index = MIN(expected->visible_rows - 1, actual->visible_rows - 1);
    for (uint32_t index = 0; index <= last_index && left.size + right.size > 0; index++) {
        Text a = text_of(""), b = a;
        text_next_line(&left, &a);
        text_next_line(&right, &b);
        if (a.size != b.size || memcmp(a.data, b.data, a.size) != 0) {
            *row = index + 1;
            *column = first_differing_column(a, b);
            return true;
        }
    }
    return false;
}

/* While either run holds its output back, what both print is put by until they can be compared. */
static bool outputs_agree(Comparison *comparison) {
    Frame *frames[] = {comparison->found.expected, comparison->found.actual};
    bool is_held = frames[0]->output_is_held || frames[1]->output_is_held;
    for (size_t side = 0; side < G_N_ELEMENTS(frames); side++) {
        GString *put_by = comparison->put_by[side];
        if (is_held) {
            text_append(put_by, text_of_string(frames[side]->output));
        } else if (put_by->len > 0) {
            g_string_prepend_len(frames[side]->output, put_by->str, (gssize)put_by->len);
            g_string_truncate(put_by, 0);
        }
    }
    return is_held || g_string_equal(frames[0]->output, frames[1]->output);
}

static bool pull_actual(Comparison *comparison, Frame *frame) {
    bool has_frame = stream_next(comparison->actual_stream, frame);
    if (has_frame && comparison->options.log && !comparison->actual_stream->is_output_only)
        frame_log_add(comparison->options.log, frame);
    return has_frame;
}

static DivergenceKind compare_frame(Comparison *comparison) {
    Divergence *found = &comparison->found;
    if (!pull_actual(comparison, found->actual))
        return DIVERGENCE_MISSING;
    if (compare_find_cell(found->expected, found->actual, &found->row, &found->column))
        return DIVERGENCE_CELL;
    if (!outputs_agree(comparison))
        return DIVERGENCE_OUTPUT;
    return found->expected->halted == found->actual->halted ? DIVERGENCE_NONE : DIVERGENCE_HALT;
}

/* Takes from an output-only run as many bytes as the expected frame printed. */
static DivergenceKind compare_output(Comparison *comparison) {
    Frame *actual = comparison->found.actual;
    Text expected = text_of_string(comparison->found.expected->output);
    GString *unmatched = comparison->unmatched;
    while (unmatched->len < expected.size &&
           text_common_prefix(text_of_string(unmatched), expected) == unmatched->len &&
           pull_actual(comparison, actual))
        text_append(unmatched, text_of_string(actual->output));
    frame_clear(actual);
    text_append(actual->output, (Text){unmatched->str, MIN(unmatched->len, expected.size)});
    g_string_erase(unmatched, 0, (gssize)actual->output->len);
    return g_string_equal(comparison->found.expected->output, actual->output) ? DIVERGENCE_NONE
                                                                              : DIVERGENCE_OUTPUT;
}

static void follow_transcript(Comparison *comparison, const Frame *frame) {
    if (!comparison->options.transcript || comparison->transcript_differs)
        return;
    Text printed = text_of_string(frame->output);
    comparison->transcript_frame = frame->number;
    comparison->transcript_differs =
        text_common_prefix(printed, comparison->transcript) < printed.size;
    text_append(g_string_truncate(comparison->printed, 0), printed);
    if (!comparison->transcript_differs) {
        comparison->transcript = text_after(comparison->transcript, printed.size);
        g_string_truncate(comparison->printed, 0);
    }
}

static void judge_transcript(Comparison *comparison) {
    Divergence *found = &comparison->found;
    if (!comparison->transcript_differs && comparison->transcript.size == 0)
        return;
    found->kind = DIVERGENCE_TRANSCRIPT;
    found->frame = comparison->transcript_frame;
    frame_clear(found->expected);
    frame_clear(found->actual);
    text_append(found->expected->output, comparison->transcript);
    text_append(found->actual->output, text_of_string(comparison->printed));
    g_clear_pointer(&found->before, frame_free);
}

static void find_divergence(Comparison *comparison) {
    Divergence *found = &comparison->found;
    bool is_output_only = comparison->actual_stream->is_output_only;
    for (; stream_next(comparison->expected_stream, found->expected); found->frame++) {
        follow_transcript(comparison, found->expected);
        found->kind = is_output_only ? compare_output(comparison) : compare_frame(comparison);
        if (found->kind != DIVERGENCE_NONE)
            return;
        Frame *spare = found->before;
        found->before = found->expected;
        found->expected = spare;
    }
    if (!is_output_only && pull_actual(comparison, found->actual))
        found->kind = DIVERGENCE_EXTRA;
    else
        judge_transcript(comparison);
}

/* The last frame of a run that died may just be cut short, which is no wrong cell. */
static bool was_cut_short(const Comparison *comparison) {
    const Divergence *found = &comparison->found;
    const FrameStream *stream = comparison->actual_stream;
    if ((stream->ending != ENDING_CRASH && stream->ending != ENDING_TIMEOUT) ||
        stream->count != found->frame + 1 || found->kind == DIVERGENCE_EXTRA ||
        found->kind == DIVERGENCE_TRANSCRIPT)
        return false;
    Text rows = text_of_string(found->actual->rows);
    return text_common_prefix(rows, text_of_string(found->expected->rows)) + 1 >= rows.size &&
           (found->kind == DIVERGENCE_CELL || found->actual->output->len == 0);
}

static void add_to_digest(Divergence *found, const Frame *frame) {
    found->digest =
        (found->digest * 31 + g_string_hash(frame->rows)) * 31 + g_string_hash(frame->output);
}

static void read_to_the_end(Comparison *comparison) {
    Divergence *found = &comparison->found;
    if (comparison->options.log)
        frame_log_pin(comparison->options.log);
    add_to_digest(found, found->actual);
    if (comparison->options.stops_early)
        return;
    g_autoptr(Frame) frame = frame_new();
    while (!comparison->actual_stream->is_output_only && pull_actual(comparison, frame))
        add_to_digest(found, frame);
    while (stream_next(comparison->expected_stream, frame))
        continue;
    if (!comparison->actual_stream->is_output_only && was_cut_short(comparison)) {
        found->kind = DIVERGENCE_MISSING;
        found->row = found->column = 0;
    }
}

Divergence compare_streams(FrameStream *expected, FrameStream *actual,
                           const CompareOptions *options) {
    g_autoptr(GString) owed = g_string_new(NULL);
    g_autoptr(GString) ahead = g_string_new(NULL);
    g_autoptr(GString) unmatched = g_string_new(NULL);
    g_autoptr(GString) printed = g_string_new(NULL);
    Comparison comparison = {
        .expected_stream = expected,
        .actual_stream = actual,
        .options = options ? *options : (CompareOptions){0},
        .found = {.before = frame_new(), .expected = frame_new(), .actual = frame_new()},
        .put_by = {owed, ahead},
        .unmatched = unmatched,
        .printed = printed,
        .transcript = text_of_bytes(options ? options->transcript : NULL),
    };
    Divergence *found = &comparison.found;
    find_divergence(&comparison);
    if (found->kind == DIVERGENCE_NONE) {
        if (owed->len + ahead->len > 0)
            stream_cannot_see(actual, "its output is held back until the program ends");
        divergence_drop_frames(found);
        return (Divergence){0};
    }
    read_to_the_end(&comparison);
    if (found->frame == 0 || actual->is_output_only)
        g_clear_pointer(&found->before, frame_free);
    if (found->kind == DIVERGENCE_MISSING)
        g_clear_pointer(&found->actual, frame_free);
    if (found->kind == DIVERGENCE_EXTRA)
        g_clear_pointer(&found->expected, frame_free);
    return *found;
}

bool divergence_is_in_a_frame(const Divergence *divergence) {
    return divergence->kind >= DIVERGENCE_CELL && divergence->kind <= DIVERGENCE_HALT;
}

Divergence divergence_place(const Divergence *divergence) {
    return (Divergence){divergence->kind, divergence->frame, divergence->row,
                        .column = divergence->column};
}

int divergence_compare(const Divergence *one, const Divergence *other) {
    if (one->frame != other->frame)
        return one->frame < other->frame ? -1 : 1;
    if (one->kind != other->kind)
        return one->kind < other->kind ? -1 : 1;
    if (one->row != other->row)
        return one->row < other->row ? -1 : 1;
    return (one->column > other->column) - (one->column < other->column);
}

void divergence_drop_frames(Divergence *divergence) {
    g_clear_pointer(&divergence->before, frame_free);
    g_clear_pointer(&divergence->expected, frame_free);
    g_clear_pointer(&divergence->actual, frame_free);
}
