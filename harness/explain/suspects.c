#include "explain/suspects.h"

#include "explain/surroundings.h"
#include "explain/window.h"

#include <math.h>

enum { MOST_SYMBOLS = 5, STEPS_LOOKED_BACK = 400 };

/* Of RUBE: how far a rule looks, but for a load; and the width at which its rows join. */
enum { RULE_REACH = 2, JOINED_WIDTH = 80, LARGEST_STEPPED_WHOLE = 200 };

/* How likely each kind of suspect is, before each symbol that it rests on multiplies that. */
static const double DECIDER = 1, DECIDER_OF_OTHER_SYMBOL = 0.4, PREVAILER = 0.8;
static const double NEAR_MISS = 0.6, NEAR_MISS_OF_OTHER_SYMBOL = 0.02;
static const double FLIP_SIDE = 0.3, APPLIES_CLOSE_BY = 4;
static const double PER_SYMBOL = 3, NEIGHBOUR = 0.05, UNSEEN = 0.4, UNSEEN_DECAY = 0.97;

typedef struct {
    const Case *test_case;
    rube_quirk_set quirks;
    const Divergence *divergence;
    SuspectEffort effort;
} Failure;

Suspect *suspects_lookup(const GArray *suspects, size_t rule) {
    for (guint i = 0; i < suspects->len; i++)
        if (g_array_index(suspects, Suspect, i).rule == rule)
            return &g_array_index(suspects, Suspect, i);
    return NULL;
}

double suspects_weight(const GArray *suspects, size_t rule) {
    const Suspect *suspect = suspects_lookup(suspects, rule);
    return suspect ? suspect->weight : 0;
}

/* A rule keeps its weightiest role. */
static void add_suspect(GArray *suspects, Suspect suspect) {
    Suspect *known = suspects_lookup(suspects, suspect.rule);
    if (!known)
        g_array_append_val(suspects, suspect);
    else if (known->weight < suspect.weight)
        *known = suspect;
}

static void suspect_all(GArray *suspects, WhyEvents events, Role role, double weight) {
    for (size_t i = 0; i < events.count; i++)
        add_suspect(suspects, (Suspect){events.items[i].rule, role, weight});
}

/* The machine is put at the frame before, which other faults may have made differ from its own. */
static rube_machine *machine_before(const Failure *failure) {
    const Frame *before = failure->divergence->before;
    g_autoptr(rube_machine) machine =
        why_replay(failure->test_case, failure->quirks, failure->divergence->frame - 1, NULL);
    if (!machine || !before)
        return g_steal_pointer(&machine);
    g_autofree char *cells = g_malloc(rube_width(machine));
    Text rest = text_of_string(before->rows);
    for (uint32_t row = 1; row <= rube_height(machine) && frame_shows_row(before, row); row++) {
        Text wanted = {0};
        text_next_line(&rest, &wanted);
        Text own = {cells, rube_read_row(machine, row, cells)};
        for (uint32_t column = 1; column <= MAX(own.size, wanted.size); column++)
            if (frame_cell_in(own, column) != frame_cell_in(wanted, column) &&
                !rube_write_cell(machine, row, column, frame_cell_in(wanted, column)))
                return NULL;
    }
    return g_steal_pointer(&machine);
}

static WhyStep *step_at(const Failure *failure, int32_t row, int32_t column) {
    g_autoptr(rube_machine) machine = machine_before(failure);
    return machine ? why_step_at(machine, row, column) : NULL;
}

static double weigh(Surroundings *surroundings, const rube_event *event, double weight) {
    unsigned symbols = surroundings ? surroundings_count_needed(surroundings, event) : 0;
    return weight * pow(PER_SYMBOL, MIN(symbols, MOST_SYMBOLS));
}

static bool has_read(const rube_event *event, rube_span span) {
    for (size_t i = 0; i < event->read_count; i++) {
        rube_span read = event->reads[i];
        if (read.row == span.row && read.column <= span.column &&
            span.column + (int32_t)span.length <= read.column + (int32_t)read.length)
            return true;
    }
    return false;
}

/* A near miss that looks at nothing else is the deciding rule's own test, seen from behind. */
static bool is_flip_side(const rube_event *miss, const rube_event *decided) {
    for (size_t i = 0; decided && i < miss->read_count; i++)
        if (!has_read(decided, miss->reads[i]))
            return false;
    return decided != NULL;
}

static void suspect_near_misses(WhyCell cell, char expected, char actual,
                                Surroundings *surroundings, GArray *suspects) {
    for (size_t i = 0; i < cell.near_misses.count; i++) {
        const rube_event *miss = &cell.near_misses.items[i];
        if (miss->symbol != actual && (actual == ' ' || miss->symbol == expected))
            continue;
        double weight = miss->symbol == actual ? NEAR_MISS : NEAR_MISS_OF_OTHER_SYMBOL;
        if (is_flip_side(miss, cell.decided))
            weight *= FLIP_SIDE;
        else if (surroundings && surroundings_have_rule(surroundings, miss->rule))
            weight *= APPLIES_CLOSE_BY;
        add_suspect(suspects,
                    (Suspect){miss->rule, ROLE_NEARLY_APPLIES, weigh(surroundings, miss, weight)});
    }
}

static void suspect_at_cell(const Failure *failure, GArray *suspects) {
    const Divergence *at = failure->divergence;
    int32_t row = (int32_t)at->row, column = (int32_t)at->column;
    g_autoptr(WhyStep) step = step_at(failure, row, column);
    WhyCell cell = why_cell(step, row, column);
    const Frame *before = at->before;
    if (!before)
        return;
    g_autoptr(Surroundings) surroundings =
        cell.near_misses.count > 0 && failure->effort == SUSPECTS_WEIGHED
            ? surroundings_new(failure->test_case, failure->quirks, before, row, column)
            : NULL;
    char actual = frame_cell(at->actual, at->row, at->column);
    if (cell.decided) {
        bool seems_left_out = actual == frame_cell(before, at->row, at->column);
        bool has_arrived = !seems_left_out && actual != ' ';
        for (size_t i = 0; i < cell.overridden.count; i++) {
            const rube_event *loser = &cell.overridden.items[i];
            seems_left_out |= actual == loser->symbol;
            if (actual == loser->symbol && has_arrived)
                add_suspect(suspects, (Suspect){loser->rule, ROLE_PREVAILS,
                                                weigh(surroundings, cell.decided, PREVAILER)});
        }
        double weight = seems_left_out || !surroundings ? DECIDER : DECIDER_OF_OTHER_SYMBOL;
        add_suspect(suspects, (Suspect){cell.decided->rule, ROLE_DECIDES,
                                        weigh(surroundings, cell.decided, weight)});
    }
    char expected = frame_cell(before, at->row, at->column);
    if (cell.decided)
        expected = cell.decided->symbol;
    suspect_near_misses(cell, expected, actual, surroundings, suspects);
}

/* A rule may write to the wrong cell, which then has no suspect of its own. */
static void suspect_neighbours(const Failure *failure, GArray *suspects) {
    g_autoptr(rube_machine) machine = machine_before(failure);
    g_autoptr(WhyStep) step = machine ? why_step(machine) : NULL;
    int32_t row = (int32_t)failure->divergence->row, column = (int32_t)failure->divergence->column;
    for (int32_t down = -1; down <= 1; down++)
        for (int32_t right = -1; right <= 1; right++) {
            const rube_event *decided = why_cell(step, row + down, column + right).decided;
            if (decided)
                add_suspect(suspects, (Suspect){decided->rule, ROLE_NEARBY, NEIGHBOUR});
        }
}

/* Off the grid, a step is one command, and a jump or a write elsewhere only shows later. */
static void suspect_commands(const Failure *failure, GArray *suspects) {
    uint64_t last = failure->divergence->frame;
    g_autoptr(rube_machine) machine =
        why_replay(failure->test_case, failure->quirks, last - MIN(last, STEPS_LOOKED_BACK), NULL);
    while (machine && rube_frame(machine) < last) {
        g_autoptr(WhyStep) step = why_step(machine);
        if (!step)
            break;
        WhyEvents events = why_events(step);
        uint64_t age = last - rube_frame(machine);
        if (age == 0 || why_cell(step, 0, 0).decided)
            suspect_all(suspects, events, ROLE_NEARBY, UNSEEN * pow(UNSEEN_DECAY, (double)age));
    }
}

static void suspect_printers(const Failure *failure, GArray *suspects) {
    g_autoptr(WhyStep) step = step_at(failure, 0, 0);
    WhyEvents events = why_events(step);
    for (size_t i = 0; i < events.count; i++)
        if (events.items[i].kind == RUBE_EVENT_PRINT)
            add_suspect(suspects, (Suspect){events.items[i].rule, ROLE_PRINTS, DECIDER});
}

/* A strong case counts as one. */
static void scale(GArray *suspects) {
    double most = DECIDER;
    for (guint i = 0; i < suspects->len; i++)
        most = MAX(most, g_array_index(suspects, Suspect, i).weight);
    for (guint i = 0; i < suspects->len; i++)
        g_array_index(suspects, Suspect, i).weight /= most;
}

static int compare_suspects(const void *left, const void *right) {
    const Suspect *one = left, *other = right;
    return (one->weight < other->weight) - (one->weight > other->weight);
}

static GArray *find(const Failure *failure) {
    GArray *suspects = g_array_new(false, false, sizeof(Suspect));
    const Divergence *divergence = failure->divergence;
    if (divergence->frame == 0 || !divergence->actual || divergence->kind == DIVERGENCE_EXTRA)
        return suspects;
    bool is_grid = rube_language_describe(failure->test_case->language)->is_grid;
    if (divergence->kind == DIVERGENCE_CELL)
        suspect_at_cell(failure, suspects);
    else if (divergence->kind != DIVERGENCE_HALT)
        suspect_printers(failure, suspects);
    if (divergence->kind == DIVERGENCE_CELL && suspects->len == 0 && is_grid)
        suspect_neighbours(failure, suspects);
    scale(suspects);
    if (!is_grid)
        suspect_commands(failure, suspects);
    g_array_sort(suspects, compare_suspects);
    return suspects;
}

static bool is_crate(char symbol) {
    return g_ascii_isxdigit(symbol) && !g_ascii_isupper(symbol);
}

/* The cells that bear on the wrong one. False if they go round the end of a row. */
static bool find_window(const Failure *failure, Window *window) {
    const Divergence *at = failure->divergence;
    uint32_t first = at->column, last = at->column, width, height;
    Text row = frame_row(at->before, at->row);
    while (first > 1 && is_crate(frame_cell_in(row, first - 1)))
        first--;
    while (is_crate(frame_cell_in(row, last + 1)))
        last++;
    uint32_t reach = failure->effort == SUSPECTS_WEIGHED ? 2 * RULE_REACH : RULE_REACH;
    uint32_t top = at->row - MIN(at->row - 1, reach), left = first - MIN(first - 1, reach);
    *window = (Window){.top = top,
                       .left = left,
                       .height = at->row + reach + 1 - top,
                       .width = last + reach + 1 - left};
    frame_measure(at->before, &width, &height);
    return width + RULE_REACH <= JOINED_WIDTH ||
           (first > RULE_REACH && last + RULE_REACH <= JOINED_WIDTH);
}

static Frame *cut_frame(const Frame *frame, Window window) {
    g_autoptr(GBytes) text = window_cut(window, frame);
    Frame *part = frame_new();
    for (Text rest = text_of_bytes(text), line; text_next_line(&rest, &line);)
        frame_add_row(part, line);
    return part;
}

/* An observed step is slow. In RUBE a frame is the whole state, so a part of it will do. */
GArray *suspects_find(const Case *test_case, rube_quirk_set quirks, const Divergence *divergence,
                      SuspectEffort effort) {
    Failure failure = {test_case, quirks, divergence, effort};
    Window window;
    if (test_case->language != RUBE_LANGUAGE_RUBE || divergence->kind != DIVERGENCE_CELL ||
        !divergence->before || !divergence->actual ||
        divergence->before->rows->len <= LARGEST_STEPPED_WHOLE || !find_window(&failure, &window))
        return find(&failure);
    g_autoptr(GBytes) program = window_cut(window, divergence->before);
    g_autoptr(Frame) before = cut_frame(divergence->before, window);
    g_autoptr(Frame) actual = cut_frame(divergence->actual, window);
    Case part = {.language = RUBE_LANGUAGE_RUBE, .dialect = test_case->dialect, .program = program};
    Divergence moved = {
        .kind = DIVERGENCE_CELL,
        .frame = MIN(divergence->frame, 2), /* only the first step is unlike the others */
        .row = divergence->row + 1 - window.top,
        .column = divergence->column + 1 - window.left,
        .before = before,
        .actual = actual,
    };
    return find(&(Failure){&part, quirks, &moved, effort});
}

double suspects_share(const GArray *suspects, size_t rule) {
    double weight = suspects_weight(suspects, rule);
    return weight > 0 ? weight / g_array_index(suspects, Suspect, 0).weight : 0;
}
