/* Each blunder is committed on the expected frames, and the result compared with the actual. */
#include "compare/blunder.h"

#include "compare/compare.h"

#include <inttypes.h>
#include <stdlib.h>

static const struct {
    const char *name, *meaning;
    int rows_from, output_from; /* which expected frame, from the one of the same number */
    unsigned proof;             /* the frames that must differ from the expected to show it */
} BLUNDERS[BLUNDER_COUNT] = {
    [BLUNDER_LAST_FRAME_MISSING] = {"last-frame-missing",
                                    "The last frame is missing. A run of N frames holds frames 0 "
                                    "to N, which is N + 1 of them.",
                                    0, 0, 0},
    [BLUNDER_FRAMES_AHEAD] = {"frames-ahead",
                              "The frames are off by one: each is the one expected next. Frame 0 "
                              "is the program as loaded, before any step.",
                              1, 1, 1},
    [BLUNDER_FRAMES_BEHIND] = {"frames-behind",
                               "The frames are off by one: each is the one expected before. Frame "
                               "N follows N steps.",
                               -1, -1, 2},
    [BLUNDER_OUTPUT_EARLY] = {"output-early",
                              "The output comes a frame early. It belongs to the frame that its "
                              "step made.",
                              0, 1, 1},
    [BLUNDER_OUTPUT_LATE] = {"output-late",
                             "The output comes a frame late. It belongs to the frame that its "
                             "step made.",
                             0, -1, 2},
    [BLUNDER_OUTPUT_REPEATED] = {"output-repeated",
                                 "Each frame repeats all the output so far. It should hold only "
                                 "what its own step printed.",
                                 0, 0, 1},
    [BLUNDER_HALT_MISSING] = {"halt-missing",
                              "The implementation's trace lacks the line 'halt', which ends the "
                              "frame in which the program ends.",
                              0, 0, 1},
    [BLUNDER_SHIFTED] = {"grid-shifted",
                         "A row's first cell comes straight after its |, and the first row "
                         "straight after the frame's line.",
                         0, 0, 1},
    [BLUNDER_TRANSPOSED] = {"grid-transposed", "Rows and columns have changed places.", 0, 0, 1},
};

const char *blunder_name(BlunderKind kind) {
    return BLUNDERS[kind].name;
}

static void shift(const Frame *from, Blunder blunder, Frame *to) {
    g_autoptr(GString) row = g_string_new(NULL);
    for (int32_t i = 0; i < blunder.down; i++)
        frame_add_row(to, text_of(""));
    Text rest = text_of_string(from->rows), line;
    for (int32_t number = 0; text_next_line(&rest, &line); number++) {
        g_string_printf(row, "%*s", MAX(blunder.right, 0), "");
        text_append(row, text_after(line, MIN(line.size, (size_t)MAX(-blunder.right, 0))));
        if (number + blunder.down >= 0)
            frame_add_row(to, text_of_string(row));
    }
}

static void transpose(const Frame *from, Frame *to) {
    uint32_t width, height;
    frame_measure(from, &width, &height);
    g_autoptr(GString) row = g_string_new(NULL);
    for (uint32_t column = 1; column <= width; column++) {
        g_string_truncate(row, 0);
        for (Text rest = text_of_string(from->rows), line; text_next_line(&rest, &line);)
            g_string_append_c(row, frame_cell_in(line, column));
        frame_add_row(to, text_of_string(row));
    }
}

static bool rows_agree(const Frame *one, const Frame *other) {
    uint32_t row, column;
    return !compare_find_cell(one, other, &row, &column);
}

static bool rows_fit(Blunder blunder, const Frame *source, const Frame *actual) {
    if (blunder.kind != BLUNDER_SHIFTED && blunder.kind != BLUNDER_TRANSPOSED)
        return rows_agree(source, actual);
    g_autoptr(Frame) moved = frame_new();
    if (blunder.kind == BLUNDER_SHIFTED)
        shift(source, blunder, moved);
    else
        transpose(source, moved);
    return rows_agree(moved, actual);
}

static uint64_t number_at(const GList *link) {
    return ((const Frame *)link->data)->number;
}

/* Before the first frame there is only the first again, and after the last nothing is known. */
static const GList *neighbour(const GList *link, int offset) {
    const GList *other = offset > 0 ? link->next : offset < 0 ? link->prev : link;
    return !other && offset < 0 && number_at(link) == 0 ? link : other;
}

static bool output_fits(Blunder blunder, const GList *link, const GString *so_far,
                        const Frame *actual) {
    if (blunder.kind == BLUNDER_OUTPUT_REPEATED)
        return g_string_equal(so_far, actual->output);
    /* Frames that are off by one may or may not take their output with them. */
    if (BLUNDERS[blunder.kind].rows_from != 0 || actual->output_is_held)
        return true;
    const GList *source = neighbour(link, BLUNDERS[blunder.kind].output_from);
    return !source || g_string_equal(((const Frame *)source->data)->output, actual->output);
}

/* Counts the frames that the blunder explains and the expected ones do not; -1 if one misfits. */
static int count_proofs(Blunder blunder, const FrameLog *expected, const FrameLog *actual) {
    const GList *left = expected->frames.head, *right = actual->frames.head;
    while (left && right && number_at(left) < number_at(right))
        left = left->next;
    while (left && right && number_at(right) < number_at(left))
        right = right->next;
    g_autoptr(GString) so_far = g_string_new(NULL);
    int proofs = 0;
    for (; left && right; left = left->next, right = right->next) {
        const Frame *wanted = left->data, *got = right->data;
        text_append(so_far, text_of_string(wanted->output));
        const GList *source = neighbour(left, BLUNDERS[blunder.kind].rows_from);
        if ((source && !rows_fit(blunder, source->data, got)) ||
            !output_fits(blunder, left, so_far, got))
            return -1;
        if (blunder.kind == BLUNDER_HALT_MISSING && got->halted)
            return -1;
        proofs += blunder.kind == BLUNDER_HALT_MISSING && wanted->halted;
        bool is_known = source && neighbour(left, BLUNDERS[blunder.kind].output_from);
        bool prints_apart = BLUNDERS[blunder.kind].rows_from == 0 && !got->output_is_held &&
                            !g_string_equal(wanted->output, got->output);
        proofs += is_known && (!rows_agree(wanted, got) || prints_apart);
    }
    bool lacks_last = left && !left->next && actual->frames.head;
    return blunder.kind == BLUNDER_LAST_FRAME_MISSING ? (lacks_last ? 0 : -1) : proofs;
}

bool blunder_fits(Blunder blunder, const FrameLog *expected, const FrameLog *actual) {
    return actual->frames.head && count_proofs(blunder, expected, actual) >= 0;
}

/* The place of a frame's last symbol, which no shift up or left is likely to lose. */
static Blunder last_symbol(const Frame *frame) {
    uint32_t width, height;
    frame_measure(frame, &width, &height);
    return (Blunder){BLUNDER_SHIFTED, (int32_t)height, (int32_t)frame_row(frame, height).size};
}

static Blunder guess_shift(const FrameLog *expected, const FrameLog *actual) {
    const Frame *got = actual->frames.head->data, *wanted = frame_log_find(expected, got->number);
    if (!wanted || wanted->rows->len == 0 || got->rows->len == 0)
        return (Blunder){.kind = BLUNDER_SHIFTED};
    Blunder from = last_symbol(wanted), to = last_symbol(got);
    return (Blunder){BLUNDER_SHIFTED, to.down - from.down, to.right - from.right};
}

Blunder blunder_find(const FrameLog *expected, const FrameLog *actual) {
    for (BlunderKind kind = BLUNDER_NONE + 1; actual->frames.head && kind < BLUNDER_COUNT; kind++) {
        Blunder blunder =
            kind == BLUNDER_SHIFTED ? guess_shift(expected, actual) : (Blunder){.kind = kind};
        if (count_proofs(blunder, expected, actual) >= (int)BLUNDERS[kind].proof)
            return blunder;
    }
    return (Blunder){.kind = BLUNDER_NONE};
}

static void add_distance(GString *out, int32_t count, const char *unit, const char *direction) {
    if (count != 0)
        g_string_append_printf(out, "%s%d %s%s %s", out->len > 0 ? " and " : "", abs(count), unit,
                               text_plural((uint64_t)abs(count)), direction);
}

char *blunder_describe(Blunder blunder) {
    if (blunder.kind != BLUNDER_SHIFTED)
        return g_strdup(BLUNDERS[blunder.kind].meaning);
    g_autoptr(GString) distance = g_string_new(NULL);
    add_distance(distance, blunder.down, "row", blunder.down > 0 ? "down" : "up");
    add_distance(distance, blunder.right, "column", blunder.right > 0 ? "right" : "left");
    return g_strdup_printf("The grid is shifted %s. %s", distance->str,
                           BLUNDERS[blunder.kind].meaning);
}
