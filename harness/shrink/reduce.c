/*
 * Each test may cost a process, so the likeliest big cuts come first: a grid's frame is a program
 * too, and a few cells of the one before the failure usually show it in one step.
 */
#include "shrink/reduce.h"

#include "replay/why.h"
#include "shrink/cuts.h"

#include <string.h>

enum { CELLS_A_STEP = 2, SHORT_LOAD = 12, SUSPICIOUSLY_WIDE = 40, WHOLE = 1 << 20 };

typedef struct {
    Case *best;
    WrongPlace place;
    ReduceTest *test;
    void *context;
} Reducer;

WrongPlace wrong_place_of(const Divergence *divergence) {
    DivergenceKind kind = divergence->kind;
    return (WrongPlace){kind == DIVERGENCE_CELL || kind == DIVERGENCE_OUTPUT ||
                            kind == DIVERGENCE_HALT,
                        divergence->frame, divergence->row, divergence->column};
}

Case *reduce_copy(const Case *test_case) {
    Case *copy = case_new(test_case->id, text_of_bytes(test_case->program));
    copy->language = test_case->language;
    copy->dialect = test_case->dialect;
    copy->switches = test_case->switches;
    copy->width = test_case->width;
    copy->height = test_case->height;
    copy->frames = test_case->frames;
    copy->input = test_case->input ? g_bytes_ref(test_case->input) : NULL;
    return copy;
}

static bool try_case(Reducer *reducer, Case candidate) {
    WrongPlace place = {0};
    if (!reducer->test(reducer->context, &candidate, &place))
        return false;
    Case *kept = reduce_copy(&candidate);
    case_free(reducer->best);
    reducer->best = kept;
    reducer->place = place;
    return true;
}

static bool try_program(void *context, GBytes *program) {
    Case candidate = *((const Reducer *)context)->best;
    candidate.program = program;
    return try_case(context, candidate);
}

static bool try_input(void *context, GBytes *input) {
    Case candidate = *((const Reducer *)context)->best;
    candidate.input = g_bytes_get_size(input) > 0 ? input : NULL;
    return try_case(context, candidate);
}

static bool try_frames(Reducer *reducer, uint64_t frames) {
    Case candidate = *reducer->best;
    candidate.frames = frames;
    return frames < reducer->best->frames && try_case(reducer, candidate);
}

static bool try_size(Reducer *reducer, uint32_t width, uint32_t height) {
    Case candidate = *reducer->best;
    candidate.width = width;
    candidate.height = height;
    return try_case(reducer, candidate);
}

static void reduce_frames(Reducer *reducer) {
    if (reducer->place.is_in_a_frame) {
        try_frames(reducer, reducer->place.frame);
        return;
    }
    for (uint64_t cut = reducer->best->frames; cut > 0; cut /= 2)
        try_frames(reducer, reducer->best->frames - MIN(cut, reducer->best->frames));
}

/* No size at all is best, as every implementation can run that. */
static void reduce_size(Reducer *reducer) {
    if (reducer->best->width == 0 || try_size(reducer, 0, 0))
        return;
    for (uint32_t cut = reducer->best->width / 2; cut > 0; cut /= 2)
        while (reducer->best->width > cut &&
               try_size(reducer, reducer->best->width - cut, reducer->best->height))
            continue;
    for (uint32_t cut = reducer->best->height / 2; cut > 0; cut /= 2)
        while (reducer->best->height > cut &&
               try_size(reducer, reducer->best->width, reducer->best->height - cut))
            continue;
}

/* A frame, and the playfield that it lies on, less the spare row and column that loading adds. */
typedef struct {
    Frame *frame;
    uint32_t width, height;
    uint64_t steps; /* from it to the failure */
} Start;

/* Blanks are kept, so that a part which reaches the playfield's edge still ends at an edge. */
static bool try_part(Reducer *reducer, Start start, uint32_t rows, uint32_t columns) {
    WrongPlace at = reducer->place;
    uint32_t left = at.column - MIN(at.column - 1, columns);
    uint32_t top = at.row - MIN(at.row - 1, rows);
    if (at.row == 0)
        left = top = 1;
    GString *text = g_string_new(NULL);
    for (uint32_t row = top; row <= MIN(at.row + rows, start.height); row++) {
        Text cells = frame_row(start.frame, row);
        size_t right = MIN(at.column + columns, MAX(cells.size, start.width));
        for (uint32_t column = left; column <= right; column++)
            g_string_append_c(text, frame_cell_in(cells, column));
        g_string_append_c(text, '\n');
    }
    g_autoptr(GBytes) program = g_string_free_to_bytes(text);
    Case candidate = *reducer->best;
    candidate.program = program;
    candidate.frames = start.steps;
    bool is_smaller = start.steps < reducer->best->frames ||
                      shrink_count_symbols(program) < shrink_count_symbols(reducer->best->program);
    return is_smaller && try_case(reducer, candidate);
}

static bool start_later(Reducer *reducer, uint64_t steps, const Frame *known) {
    const Case *best = reducer->best;
    if (steps == 0 || steps > reducer->place.frame)
        return false;
    g_autoptr(rube_machine) machine =
        why_replay(best, builtin_quirks(best), reducer->place.frame - steps, NULL);
    if (!machine)
        return false;
    g_autoptr(Frame) frame = frame_new();
    builtin_capture(machine, frame);
    if (known)
        frame_assign(frame, known);
    Start start = {frame, 0, 0, steps};
    frame_measure(frame, &start.width, &start.height);
    start.width = rube_width(machine) - 1;
    start.height = MAX(start.height, rube_height(machine) - 1);
    uint32_t reach = (uint32_t)MIN(steps * CELLS_A_STEP, WHOLE);
    return (reducer->place.row > 0 && (try_part(reducer, start, reach, reach) ||
                                       try_part(reducer, start, reach + 1, reach + SHORT_LOAD) ||
                                       try_part(reducer, start, reach + 1, WHOLE))) ||
           try_part(reducer, start, WHOLE, WHOLE);
}

static void crop(Reducer *reducer, const Frame *before) {
    uint64_t frame = reducer->place.frame;
    if (reducer->place.is_in_a_frame && !start_later(reducer, 1, before) &&
        !start_later(reducer, 2, NULL) && frame > 2)
        start_later(reducer, frame, NULL);
}

/*
 * The same cells in reading order, half a row further on. That brings a failure that straddles the
 * end of a row into the middle, where the columns around it can be cut.
 */
static bool turn_half_round(Reducer *reducer) {
    g_autoptr(rube_machine) machine =
        builtin_load(reducer->best, builtin_quirks(reducer->best), NULL);
    if (!machine)
        return false;
    size_t width = rube_width(machine);
    g_autoptr(Frame) frame = frame_new();
    builtin_capture(machine, frame);
    g_autoptr(GString) cells = g_string_new(NULL);
    g_string_printf(cells, "%*s", (int)(width / 2), "");
    for (Text rest = text_of_string(frame->rows), line; text_next_line(&rest, &line);)
        g_string_append_printf(cells, "%-*.*s", (int)width, (int)line.size, line.data);
    frame_clear(frame);
    for (size_t start = 0; start < cells->len; start += width)
        frame_add_row(frame, (Text){cells->str + start, MIN(width, cells->len - start)});
    g_autoptr(GBytes) program = g_bytes_new(frame->rows->str, frame->rows->len);
    return try_program(reducer, program);
}

static bool try_replacing(Reducer *reducer, char symbol, char plainer) {
    Text text = text_of_bytes(reducer->best->program);
    if (text.size == 0 || !memchr(text.data, symbol, text.size))
        return false;
    char *copy = g_memdup2(text.data, text.size);
    for (char *at = copy; (at = memchr(at, symbol, text.size - (size_t)(at - copy)));)
        *at = plainer;
    g_autoptr(GBytes) program = g_bytes_new_take(copy, text.size);
    return try_program(reducer, program);
}

/* A symbol that is only there to hold something up reads best as a girder, and any crate as 1. */
static void use_plain_symbols(Reducer *reducer) {
    for (int symbol = '!'; symbol <= '~'; symbol++)
        if (symbol != '=' && !try_replacing(reducer, (char)symbol, '=') && symbol != '1' &&
            strchr("0123456789abcdef", symbol))
            try_replacing(reducer, (char)symbol, '1');
}

/* A last newline is a byte more, but makes an ordinary file. */
static void end_last_line(Reducer *reducer) {
    Text text = text_of_bytes(reducer->best->program);
    if (text.size == 0 || text.data[text.size - 1] == '\n')
        return;
    GString *ended = g_string_new_len(text.data, (gssize)text.size);
    g_autoptr(GBytes) program = g_string_free_to_bytes(g_string_append_c(ended, '\n'));
    try_program(reducer, program);
}

static void reduce(Reducer *reducer, bool is_grid, const Frame *before) {
    for (bool may_shrink = true; may_shrink; before = NULL) {
        if (is_grid)
            crop(reducer, before);
        reduce_frames(reducer);
        g_autoptr(Case) was = reduce_copy(reducer->best);
        g_bytes_unref(shrink_text(was->program, is_grid, try_program, reducer));
        if (was->input)
            g_bytes_unref(shrink_text(was->input, false, try_input, reducer));
        reduce_size(reducer);
        reduce_frames(reducer);
        const Case *best = reducer->best;
        may_shrink = best->frames < was->frames || best->width != was->width ||
                     best->height != was->height ||
                     (best->frames > 1 && !g_bytes_equal(best->program, was->program));
    }
}

Case *reduce_case(const Case *start, WrongPlace place, const Frame *before, ReduceTest *test,
                  void *context) {
    Reducer reducer = {reduce_copy(start), place, test, context};
    bool is_grid = rube_language_describe(start->language)->is_grid;
    reduce(&reducer, is_grid, before);
    uint32_t width, height;
    case_measure(reducer.best, &width, &height);
    if (is_grid && width > SUSPICIOUSLY_WIDE && turn_half_round(&reducer))
        reduce(&reducer, is_grid, NULL);
    if (is_grid)
        use_plain_symbols(&reducer);
    end_last_line(&reducer);
    return reducer.best;
}
