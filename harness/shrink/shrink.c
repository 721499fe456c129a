/*
 * Each test may cost a process, so the likeliest big cuts come first: a grid's frame is a program
 * too, and a few cells of the one before the failure usually show it in one step.
 */
#include "shrink/shrink.h"

#include "base/interrupt.h"
#include "explain/window.h"
#include "replay/why.h"
#include "shrink/cuts.h"

#include <string.h>

enum { CELLS_A_STEP = 2, SHORT_LOAD = 12, SUSPICIOUSLY_WIDE = 40, WHOLE = 1 << 20 };
enum { CELLS_A_TRY = 20000 };

typedef struct {
    Shrinker *shrinker;
    Case *best;
    Divergence place;
} Progress;

Case *shrink_copy(const Case *test_case) {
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

Case *shrink_add_margin(const Case *test_case, uint32_t margin, bool has_floor) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    GString *text = g_string_new(NULL);
    Text rest = text_of_bytes(test_case->program);
    for (uint32_t row = 0; row < height + 2 * margin; row++) {
        Text line = text_of("");
        if (row >= margin && text_next_line(&rest, &line))
            line = text_trim_end(line);
        g_string_append_printf(text, "%*s", (int)margin, "");
        text_append(text, line);
        g_string_append_printf(text, "%*s\n", (int)(width + margin - MIN(line.size, width)), "");
    }
    for (uint32_t column = 0; has_floor && column <= width + 2 * margin; column++)
        g_string_append_c(text, column < width + 2 * margin ? PLAIN_FIXTURE : '\n');
    Case *copy = shrink_copy(test_case);
    g_bytes_unref(copy->program);
    copy->program = g_string_free_to_bytes(text);
    return copy;
}

static bool try_case(Progress *progress, Case candidate) {
    Shrinker *shrinker = progress->shrinker;
    if (shrinker->tries <= 0 || interrupt_requested()) {
        shrinker->tries = 0;
        return false;
    }
    uint64_t cells =
        MAX(g_bytes_get_size(candidate.program), (uint64_t)candidate.width * candidate.height);
    shrinker->tries -= 1 + (long)MIN(cells * (candidate.frames + 1) / CELLS_A_TRY, SHRINK_TRIES);
    Divergence place = {0};
    if (!shrinker->test(shrinker->context, &candidate, &place))
        return false;
    Case *kept = shrink_copy(&candidate);
    case_free(progress->best);
    progress->best = kept;
    progress->place = place;
    return true;
}

static bool try_program(void *context, GBytes *program) {
    Case candidate = *((const Progress *)context)->best;
    candidate.program = program;
    return try_case(context, candidate);
}

static bool try_input(void *context, GBytes *input) {
    Case candidate = *((const Progress *)context)->best;
    candidate.input = g_bytes_get_size(input) > 0 ? input : NULL;
    return try_case(context, candidate);
}

static bool try_frames(Progress *progress, uint64_t frames) {
    Case candidate = *progress->best;
    candidate.frames = frames;
    return frames < progress->best->frames && try_case(progress, candidate);
}

static bool try_size(Progress *progress, uint32_t width, uint32_t height) {
    Case candidate = *progress->best;
    candidate.width = width;
    candidate.height = height;
    return try_case(progress, candidate);
}

static void shrink_frames(Progress *progress) {
    if (progress->place.kind != DIVERGENCE_NONE) {
        try_frames(progress, progress->place.frame);
        return;
    }
    for (uint64_t cut = progress->best->frames; cut > 0; cut /= 2)
        try_frames(progress, progress->best->frames - MIN(cut, progress->best->frames));
}

/* No size at all is best, as every implementation can run that. */
static void shrink_size(Progress *progress) {
    if (progress->best->width == 0 || try_size(progress, 0, 0))
        return;
    for (uint32_t cut = progress->best->width / 2; cut > 0; cut /= 2)
        while (progress->best->width > cut &&
               try_size(progress, progress->best->width - cut, progress->best->height))
            continue;
    for (uint32_t cut = progress->best->height / 2; cut > 0; cut /= 2)
        while (progress->best->height > cut &&
               try_size(progress, progress->best->width, progress->best->height - cut))
            continue;
}

/* A frame, and the playfield that it lies on, less the spare row and column that loading adds. */
typedef struct {
    const Frame *frame;
    uint32_t width, height;
    uint64_t steps; /* from it to the failure */
} Start;

/* Blanks are kept, so that a part which reaches the playfield's edge still ends at an edge. */
static bool try_part(Progress *progress, Start start, uint32_t rows, uint32_t columns) {
    Window window =
        window_around(MAX(progress->place.row, 1), MAX(progress->place.column, 1), rows, columns);
    if (window.top > start.height || window.left > start.width)
        return false;
    window.height = MIN(window.height, start.height + 1 - window.top);
    window.width = MIN(window.width, start.width + 1 - window.left);
    g_autoptr(GBytes) program = window_cut(window, start.frame);
    Case candidate = *progress->best;
    candidate.program = program;
    candidate.frames = start.steps;
    if (window.width < start.width && window.height < start.height)
        candidate.width = candidate.height = 0;
    bool is_smaller = start.steps < progress->best->frames ||
                      shrink_count_symbols(program) < shrink_count_symbols(progress->best->program);
    return is_smaller && try_case(progress, candidate);
}

static bool start_later(Progress *progress, uint64_t steps, const Frame *known, bool takes_all) {
    const Case *best = progress->best;
    if (steps == 0 || steps > progress->place.frame || progress->shrinker->tries <= 0)
        return false;
    g_autoptr(rube_machine) machine =
        why_replay(best, known ? 0 : progress->place.frame - steps, NULL);
    if (!machine)
        return false;
    g_autoptr(Frame) own = frame_new();
    if (!known)
        builtin_capture(machine, own);
    Start start = {known ? known : own, 0, 0, steps};
    frame_measure(start.frame, &start.width, &start.height);
    start.width = MAX(start.width, rube_width(machine) - 1);
    start.height = MAX(start.height, rube_height(machine) - 1);
    uint32_t reach = (uint32_t)MIN(steps * CELLS_A_STEP, WHOLE);
    if (takes_all)
        return try_part(progress, start, WHOLE, WHOLE);
    return progress->place.row > 0 && (try_part(progress, start, reach, reach) ||
                                       try_part(progress, start, reach + 1, reach + SHORT_LOAD) ||
                                       try_part(progress, start, reach + 1, WHOLE));
}

static void crop(Progress *progress, const Frame *before) {
    uint64_t frame = progress->place.frame;
    for (int takes_all = false; takes_all <= true && frame > 0; takes_all++)
        if (start_later(progress, 1, before, takes_all) ||
            start_later(progress, 2, NULL, takes_all) ||
            (frame > 2 && start_later(progress, frame, NULL, takes_all)))
            return;
}

/*
 * The same cells in reading order, half a row further on. That brings a failure that straddles the
 * end of a row into the middle, where the columns around it can be cut.
 */
static bool turn_half_round(Progress *progress) {
    g_autoptr(rube_machine) machine = builtin_load(progress->best, NULL);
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
    return try_program(progress, program);
}

static bool try_replacing(Progress *progress, char symbol, char plainer) {
    Text text = text_of_bytes(progress->best->program);
    if (symbol == plainer || text.size == 0 || !memchr(text.data, symbol, text.size))
        return false;
    char *copy = g_memdup2(text.data, text.size);
    for (char *at = copy; (at = memchr(at, symbol, text.size - (size_t)(at - copy)));)
        *at = plainer;
    g_autoptr(GBytes) program = g_bytes_new_take(copy, text.size);
    return try_program(progress, program);
}

/* What is left after this is there for its own sake. In RUBE II text moves, so it replaces text
 * alone. */
static bool use_plain_symbols(Progress *progress) {
    bool has_changed = false;
    rube_language language = progress->best->language;
    for (int code = 0; code <= UINT8_MAX && progress->shrinker->tries > 0; code++) {
        char symbol = (char)code;
        const rube_symbol *known = rube_symbol_find(language, symbol);
        if (symbol == PLAIN_FIXTURE || symbol == ' ' || symbol == '\n' ||
            (!g_ascii_isgraph(symbol) && try_replacing(progress, symbol, ' ')))
            continue;
        if (try_replacing(progress, symbol, PLAIN_FIXTURE))
            has_changed = true;
        else if (known && known->classes & RUBE_CLASS_CRATE)
            try_replacing(progress, symbol, PLAIN_CRATE);
        else if (!known || language == RUBE_LANGUAGE_RUBE)
            has_changed |= try_replacing(progress, symbol, PLAIN_TEXT);
    }
    return has_changed;
}

/* A last newline is a byte more, but makes an ordinary file. */
static void end_last_line(Progress *progress) {
    Text text = text_of_bytes(progress->best->program);
    if (text.size == 0 || text.data[text.size - 1] == '\n')
        return;
    GString *ended = g_string_new_len(text.data, (gssize)text.size);
    g_autoptr(GBytes) program = g_string_free_to_bytes(g_string_append_c(ended, '\n'));
    try_program(progress, program);
}

static void shrink(Progress *progress, bool is_grid, const Frame *before) {
    const long *tries = &progress->shrinker->tries;
    for (bool may_shrink = true; may_shrink; before = NULL) {
        if (is_grid)
            crop(progress, before);
        shrink_frames(progress);
        g_autoptr(Case) was = shrink_copy(progress->best);
        shrink_text(was->program, is_grid, try_program, progress, tries);
        if (was->input)
            shrink_text(was->input, false, try_input, progress, tries);
        shrink_size(progress);
        shrink_frames(progress);
        const Case *best = progress->best;
        may_shrink = best->frames < was->frames || best->width != was->width ||
                     best->height != was->height ||
                     (best->frames > 1 && !g_bytes_equal(best->program, was->program));
    }
}

Case *shrink_case(Shrinker *shrinker, const Case *start, Divergence place) {
    Progress progress = {shrinker, shrink_copy(start), place};
    bool is_grid = rube_language_describe(start->language)->is_grid;
    shrink(&progress, is_grid, place.before);
    uint32_t width, height;
    case_measure(progress.best, &width, &height);
    if (is_grid && width > SUSPICIOUSLY_WIDE && shrinker->tries > 0 && turn_half_round(&progress))
        shrink(&progress, is_grid, NULL);
    if (is_grid && use_plain_symbols(&progress))
        shrink(&progress, is_grid, NULL);
    end_last_line(&progress);
    return progress.best;
}
